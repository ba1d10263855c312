//! Where the symbols of `build/linux/forwarders.rs` lead, on x86-64.
//!
//! Each ends in a jump, so the function that it reaches finds the caller's arguments and return address.

use std::arch::global_asm;
use std::ffi::{CStr, c_char, c_void};

use super::egl::EGL;
use super::glx::GLX;
use super::{libraries, placeholders};
use crate::abi::guard::contain_panic;
use crate::abi::system::{Function, Slot, pass_through};

const STAND_INS: &str = include_str!("../stand_ins.txt");

global_asm!(
    ".text",
    // A forwarder comes with its name in r10 and its slot in r11.
    ".globl glassic_forward_gl, glassic_forward",
    ".hidden glassic_forward_gl, glassic_forward",
    "glassic_forward_gl:",
    ".cfi_startproc",
    "mov rax, [rip + {passing_thread}@GOTPCREL]",
    "mov rax, [rax]",
    "cmp rax, fs:0",
    "jne glassic_forward",
    "mov rax, [r11]",
    "test rax, rax",
    "jz glassic_forward",
    "jmp rax",
    "glassic_forward:",
    "sub rsp, 120",
    ".cfi_adjust_cfa_offset 120",
    ".irp n, 0, 1, 2, 3, 4, 5, 6, 7",
    "movsd [rsp + 8 * \\n], xmm\\n",
    ".endr",
    "mov [rsp + 64], rdi",
    "mov [rsp + 72], rsi",
    "mov [rsp + 80], rdx",
    "mov [rsp + 88], rcx",
    "mov [rsp + 96], r8",
    "mov [rsp + 104], r9",
    "mov rdx, rdi",
    "mov rdi, r10",
    "mov rsi, r11",
    "call {destination}",
    ".irp n, 0, 1, 2, 3, 4, 5, 6, 7",
    "movsd xmm\\n, [rsp + 8 * \\n]",
    ".endr",
    "mov rdi, [rsp + 64]",
    "mov rsi, [rsp + 72]",
    "mov rdx, [rsp + 80]",
    "mov rcx, [rsp + 88]",
    "mov r8, [rsp + 96]",
    "mov r9, [rsp + 104]",
    "add rsp, 120",
    ".cfi_adjust_cfa_offset -120",
    "test rax, rax",
    "jz 2f",
    "jmp rax",
    "2:",
    "xorps xmm0, xmm0",
    "ret",
    ".cfi_endproc",
    // `dlopen` searches the run path of whoever it returns to, so it cannot be called from here.
    ".globl glassic_dlopen",
    ".hidden glassic_dlopen",
    "glassic_dlopen:",
    ".cfi_startproc",
    "push rsi",
    ".cfi_adjust_cfa_offset 8",
    "mov rsi, [rsp + 8]",
    "call {opening}",
    "pop rsi",
    ".cfi_adjust_cfa_offset -8",
    "mov rdi, rax",
    "jmp rdx",
    ".cfi_endproc",
    passing_thread = sym pass_through::PASSING_THREAD,
    destination = sym destination,
    opening = sym opening,
);

/// The function that a forwarder jumps to. With none, the call returns zero.
extern "C" fn destination(name: *const c_char, slot: &Slot, first_argument: usize) -> Option<Function> {
    contain_panic("a forwarded call", || {
        // SAFETY: each forwarder passes its own name, which is a C string.
        let name = unsafe { CStr::from_ptr(name) }.to_str().ok()?;
        match name.as_bytes() {
            [b'g', b'l', b'X', ..] if placeholders::is_placeholder(first_argument) => None,
            [b'g', b'l', b'X', ..] => slot.get_or_find(name, |name| GLX.function(name)),
            [b'e', b'g', b'l', ..] => slot.get_or_find(name, |name| EGL.function(name)),
            _ => pass_through::passed_on(name, slot),
        }
    })
}

/// This pair is returned in rax and rdx.
#[repr(C)]
struct Opening {
    path: *const c_char,
    dlopen: Option<Function>,
}

/// Chooses the path and the function that the program's call of `dlopen` goes on with.
extern "C" fn opening(path: *const c_char, caller: *const c_void) -> Opening {
    let replacement = contain_panic("dlopen", || {
        // SAFETY: `dlopen` takes null or a C string.
        let asked = (!path.is_null()).then(|| unsafe { CStr::from_ptr(path) })?;
        libraries::substitute(asked, caller, STAND_INS)
    });
    Opening { path: replacement.map_or(path, CStr::as_ptr), dlopen: libraries::next_dlopen() }
}
