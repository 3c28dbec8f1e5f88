//! Usage: compile GRAMMAR QUERY...
//!
//! Fails if a query takes too much work to compile. Tree-sitter allocates for each state that its analysis
//! holds, so that count measures the work with no clock.

mod grammars;

use std::ffi::c_void;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Our largest query takes about 3,000. One that takes a minute passes this at once.
const MOST_ALLOCATIONS: usize = 20_000;

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

extern "C" {
    fn malloc(size: usize) -> *mut c_void;
}

unsafe extern "C" fn counting_malloc(size: usize) -> *mut c_void {
    if ALLOCATIONS.fetch_add(1, Relaxed) > MOST_ALLOCATIONS {
        println!("That query takes over {MOST_ALLOCATIONS} allocations.");
        std::process::exit(1);
    }
    malloc(size)
}

fn main() {
    unsafe { tree_sitter::set_allocator(Some(counting_malloc), None, None, None) };
    let arguments: Vec<String> = std::env::args().collect();
    let (language, _) = grammars::grammar(&arguments[1]);
    for query in &arguments[2..] {
        println!("{}", query.lines().next().unwrap_or_default());
        ALLOCATIONS.store(0, Relaxed);
        tree_sitter::Query::new(&language, query).unwrap();
    }
}
