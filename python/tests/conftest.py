import pytest

import arcscope


@pytest.fixture(autouse=True)
def _no_defaults():
    yield
    arcscope.set_defaults()


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        file = tmp_path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    return write
