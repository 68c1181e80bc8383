//! Handing freed memory back to the system. glibc keeps it for reuse, so the server would stay as large as
//! its largest file made it.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
mod glibc {
    use std::ffi::c_int;

    pub(super) const M_ARENA_MAX: c_int = -8;

    // SAFETY: these are glibc's signatures, and no argument can break memory safety.
    unsafe extern "C" {
        pub(super) safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        pub(super) safe fn malloc_trim(padding: usize) -> c_int;
    }
}

/// Only the main arena can be trimmed whole. Call this before any thread starts.
#[cfg(not(target_family = "wasm"))]
pub(super) fn use_one_arena() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::mallopt(glibc::M_ARENA_MAX, 1);
}

pub(super) fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::malloc_trim(0);
}
