//! A thread of the system, started without Rust's runtime.
//!
//! That runtime takes a lock whenever one of its threads starts or ends, and a fork can copy the
//! lock as taken. The child would then wait for ever for its first thread.

use std::ffi::{c_int, c_void};
use std::io;
use std::mem::{ManuallyDrop, MaybeUninit};
use std::panic::{self, AssertUnwindSafe};
use std::ptr;

/// Dropping it lets the thread run on by itself.
pub(super) struct Thread(libc::pthread_t);

impl Thread {
    pub(super) fn start<F: FnOnce() + Send + 'static>(
        stack_bytes: usize,
        job: F,
    ) -> io::Result<Self> {
        let (mut attributes, mut id) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        let attributes = attributes.as_mut_ptr();
        // SAFETY: the attributes are initialized before they are used, and destroyed once. The job
        // goes to the new thread if there is one, and is freed here otherwise.
        unsafe {
            succeeded(libc::pthread_attr_init(attributes))?;
            let job = Box::into_raw(Box::new(job));
            let started = succeeded(libc::pthread_attr_setstacksize(attributes, stack_bytes))
                .and_then(|()| {
                    succeeded(libc::pthread_create(
                        id.as_mut_ptr(),
                        attributes,
                        run::<F>,
                        job.cast(),
                    ))
                });
            libc::pthread_attr_destroy(attributes);
            started.inspect_err(|_| drop(Box::from_raw(job)))?;
            Ok(Self(id.assume_init()))
        }
    }

    /// Waits until the thread has ended.
    pub(super) fn join(self) {
        // SAFETY: the thread has been neither joined nor detached, and will not be again.
        unsafe { libc::pthread_join(ManuallyDrop::new(self).0, ptr::null_mut()) };
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        // SAFETY: as in `join`.
        unsafe { libc::pthread_detach(self.0) };
    }
}

extern "C" fn run<F: FnOnce()>(job: *mut c_void) -> *mut c_void {
    // SAFETY: `start` passes a box of this type, and keeps nothing of it.
    let job = unsafe { Box::from_raw(job.cast::<F>()) };
    // A panic ends this thread alone, as it does one of Rust's.
    drop(panic::catch_unwind(AssertUnwindSafe(job)));
    ptr::null_mut()
}

fn succeeded(code: c_int) -> io::Result<()> {
    if code == 0 { Ok(()) } else { Err(io::Error::from_raw_os_error(code)) }
}
