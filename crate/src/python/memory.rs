//! The module's exports. An instance serves one call: the host reserves room for the request and
//! then for the input, fills both, runs it, and reads the answer.

use std::cell::RefCell;

thread_local! {
    static GIVEN: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
    static ANSWER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    let mut room = vec![0; length];
    let start = room.as_mut_ptr();
    GIVEN.with_borrow_mut(|given| given.push(room));
    start
}

/// Gives the start of the answer.
#[unsafe(no_mangle)]
extern "C" fn run() -> *const u8 {
    if let [request, input] = &GIVEN.take()[..] {
        ANSWER.set(super::answer(request, input));
    }
    ANSWER.with_borrow(|answer| answer.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn length() -> usize {
    ANSWER.with_borrow(Vec::len)
}
