//! When glibc hands freed memory back to the system: not between keystrokes, but once a file is closed.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
mod glibc {
    use std::ffi::c_int;

    pub(super) const M_TRIM_THRESHOLD: c_int = -1;
    pub(super) const M_MMAP_THRESHOLD: c_int = -3;
    pub(super) const M_ARENA_MAX: c_int = -8;

    // SAFETY: these are glibc's signatures, and no argument can break memory safety.
    unsafe extern "C" {
        pub(super) safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        pub(super) safe fn malloc_trim(padding: usize) -> c_int;
    }
}

/// Call this before any thread starts.
#[cfg(not(target_family = "wasm"))]
pub(super) fn set_up() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // Only the main arena can be trimmed whole.
        glibc::mallopt(glibc::M_ARENA_MAX, 1);
        // A keystroke frees one analysis and builds the next. Getting its pages anew took a quarter of the time.
        glibc::mallopt(glibc::M_TRIM_THRESHOLD, 128 << 20);
        glibc::mallopt(glibc::M_MMAP_THRESHOLD, 32 << 20);
    }
}

pub(super) fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::malloc_trim(0);
}
