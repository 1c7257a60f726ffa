//! Assembly as courses write it: spellings that a strict assembler refuses, and what must not differ in silence.

use compiler_core::{Compilation, Status, TokenKind};

use crate::support::*;

/// A .COM in MASM's dialect that prints the signed value of AX after `code`.
fn masm(code: &str, data: &str) -> String {
    format!(".model tiny\n.code\norg 100h\nstart:\n{code}\ncall write\nmov ax, 4C00h\nint 21h\n{data}\nend start")
}

/// An .EXE that prints `n`, which starts as 7, between two pieces of code.
fn exe(model: &str, before: &str, after: &str) -> String {
    format!(
        "{model}\n.stack\n.data\nn dw 7\n.code\nstart: mov ax, @data\nmov ds, ax\n{before}\nmov ax, n\ncall write\n{after}\nend start"
    )
}

/// An .EXE whose code and `n`, which is 7, share a segment. It prints AX after `code`.
fn one_segment(assume: &str, code: &str, entry: &str) -> String {
    format!("code segment\n{assume}\n{code}\ncall write\nmov ah, 4Ch\nint 21h\nn dw 7\ncode ends\nend {entry}")
}

fn codes(compilation: &Compilation) -> Vec<String> {
    compilation.diagnostics().iter().map(|diagnostic| diagnostic.message.code()).collect()
}

/// Programs that DOSBox runs too: the source, its warnings, and what is printed.
pub fn programs() -> Vec<(String, &'static [&'static str], &'static str)> {
    let expanded: &[&str] = &["needs-a-186"];
    vec![
        (masm("mov ax, 3\nshl ax, 4\nshr ax, 2", ""), expanded, "12\n"),
        (masm("mov ax, 1\nmov bp, 20\npush 300\npop bx\nadd ax, bx\nadd ax, bp", ""), expanded, "321\n"),
        (masm(".186\nmov ax, 5\nmov bx, 70\npusha\nxor ax, ax\nxor bx, bx\npopa\nadd ax, bx", ""), &[], "75\n"),
        (masm("mov ax, 1\nmov dx, 2\nmov bx, 7\nimul cx, bx, -6\nadd ax, cx\nadd ax, dx", ""), expanded, "-39\n"),
        (masm("lea bx, n\nmov [bx], 1\nmov ax, n", "n dw 0FFFFh"), &["taken-as-a-byte"], "-255\n"),
        (masm("lea bx, n\nmov [bx], 256\nmov ax, n", "n dw 0FFFFh"), &["taken-as-a-word"], "256\n"),
        (masm("mov si, 9\nlea ax, si", ""), &["only-in-emu8086"], "9\n"),
        (masm("call six", "six proc\nmov ax, 6\nret"), &["closed-for-you"], "6\n"),
        (masm("mov ax, 0\nmov cx, 4\n@@: add ax, cx\nloop @B\njmp @F\ninc ax\n@@:", ""), &[], "10\n"),
        (masm("mov ax, size row\nadd ax, length row\nadd ax, n", "row dw 5 dup (0)\nn sword -1"), &[], "14\n"),
        (masm("n = 2\nif n eq 1\nmov ax, 1\nelseif n gt 1\nmov ax, 2\nelse\nmov ax, 3\nendif", ""), &[], "2\n"),
        (masm("mov ax, 0\n.while ax < 7\n.if ax == 3 || ax == 4\nadd ax, 5\n.else\ninc ax\n.endif\n.endw", ""), &[], "8\n"),
        (masm("point struc\nx dw 1\ny dw 2\npoint ends\nmov ax, p.y\nadd ax, p.x", "p point <, 40>"), &[], "41\n"),
        (masm("mov ax, pair[2]\nsub ax, pair", "pair dw $, $"), &[], "2\n"),
        ("cpu 8086\nmov word [ptr], 8\nmov ax, [ptr]\ncall WRITE\nret\nptr: dw 0".into(), &[], "8\n"),
        (masm("mov ax, 6\nmov bx, 3\n.if (ax) & (bx)\ninc ax\n.endif", ""), &[], "7\n"),
        ("cpu 8086\nmov ax, 100\nadd ax, byte 200\ncall WRITE".into(), &[], "44\n"),
        ("cpu 8086\nmov ax, 3 == 1 | 2\ncall WRITE".into(), &[], "1\n"),
        ("cpu 8086\nmov ax, (-1 >> 60) + (-8 >> 1)\ncall WRITE".into(), &[], "11\n"),
        ("cpu 8086\nmov ax, (-2 / 3) >> 60\ncall WRITE".into(), &[], "5\n"),
        (
            ".model small\n.stack\n.data\nn dw 77\n.code\n.startup\nmov bp, offset n\nmov ax, [bp]\ncall write\n.exit\nend".into(),
            &[],
            "77\n",
        ),
        (masm("mov sp, offset top\nmov ax, 4\npush ax\npop bx", "dw 64 dup (0)\ntop dw 0"), &[], "4\n"),
        (masm("mov bx, offset n + 2\nmov ax, -2[bx]\nadd ax, 1-1*3[bx]", "n dw 21"), &[], "42\n"),
        (masm("mov ax, 6\nmul n", "n dd 10007h"), &["taken-as-its-low-word"], "42\n"),
        (masm("mov ax, 8\nmov [n+2], ax\nmov ax, word ptr n+2", "n dd 0"), &["taken-as-its-low-word"], "8\n"),
        (masm("mov ax, 0\nmov cx, 3\nagain:\nrept 200\ninc ax\nendm\nloop again", ""), &["goes-round"], "600\n"),
        (masm("mov ax, 1\nmov cx, 0\njcxz over\nrept 200\ninc ax\nendm\nover:", ""), &["goes-round"], "1\n"),
        (masm("mov ax, 5\ncall 2scomp", "2SCOMP proc\nneg ax\nret\nendp"), &["not-strict"], "-5\n"),
        (masm("mov ax, word ptr n", "n db ,1,,2,"), &["not-strict"], "513\n"),
        (masm("mov ax, word ptr n", "n db 1 'A'"), &["not-strict"], "16641\n"),
        (masm("mov ax, sizeof n\nadd ax, n", "n dw 3 dup<7>, dup 2 (?), 4dup(1), 5 (?)"), &["not-strict"], "35\n"),
        (masm("mov ax, sizeof n", "n db 14 dup ('')"), &["not-strict"], "14\n"),
        (masm("mov ax, lengthof n\nadd ax, n[8]", "k = 4\nn dw 1, ; one\n\n2, 3,\nk,\n-50"), &[], "-45\n"),
        (masm("mov ax, m", "n dw 1,\nm dw 2"), &["not-strict"], "2\n"),
        (masm("call six", "endm\nsix proc\nmov ax, 6\nret\nsix endm"), &["closes-nothing", "closed-for-you", "closes-nothing"], "6\n"),
        (
            masm(
                "xor ax, ax\njmp go\ngo: call one\ncall ten",
                "one proc\njmp go\ngo: inc ax\nret\none endp\nten proc\njmp GO\nGo: add ax, 10\nret\nten endp",
            ),
            &["label-is-local", "label-is-local"],
            "11\n",
        ),
        (masm("mov ax, 2", "").replace("end start", "end code"), &["not-strict"], "2\n"),
        ("org 100h\njmp go\nn dw 5\ngo: lea bx, n\nmov ax, n\ncall WRITE\nret".into(), &[], "5\n"),
        (masm("mov ax, n[3]", "n dw 'abc', 300"), &["not-strict"], "300\n"),
        (
            "IDEAL\nMODEL small\nP286\nSTACK 100h\nDATASEG\nLABEL both WORD\nn db 1, 2\nUDATASEG\nm dw ?\nCODESEG\n\
             PROC twice\n@@on: shl ax, 1\nret\nENDP twice\nPROC more\njmp @@on\n@@on: add ax, [word ptr bx]\nret\nENDP\n\
             STARTUPCODE\nmov bx, offset n\nmov ax, [both]\ncall twice\ncall more\nmov [m], ax\ncall write\nEXITCODE 0\nEND".into(),
            &[],
            "1539\n",
        ),
        (
            "ideal\nsegment stack stack\ndw 64 dup (0)\nends\nsegment code\nassume cs:code\nt db 'four'\n\
             go: mov ax, size t\ncall write\nmov ah, 4Ch\nint 21h\nends code\nend go".into(),
            &["size-of-all"],
            "4\n",
        ),
        (masm("jmp stack\nstack: call dt", "model sword 3\ndt proc\nmov ax, model\nret\ndt endp"), &[], "3\n"),
        ("name \"n\"\norg 100h\nmov ax, n\ncall WRITE\nret\nn dw 5".into(), &[], "5\n"),
        (masm("mov ax, \\ ; on\n n[2]", "n dw 1, \\\n 2 + \\\n 3"), &[], "5\n"),
        ("cpu 8086\nmov ax, 1 + \\\n2\ncall WRITE".into(), &[], "3\n"),
        (masm("mov ax, word ptr n[6]", "n dq 1234334455667788h"), &[], "4660\n"),
        (masm("mov ax, word ptr n[8]\nadd ax, word ptr n[10]", "n dt 01023344556677889911h, 1234, ?"), &[], "4918\n"),
        (masm("mov ax, word ptr n[9]\nadd ax, word ptr m[19]", "n dt -5, 0\nm dt 2 dup (?)\ndb 1"), &[], "384\n"),
        (masm("call six", "six: proc near\nmov ax, 6\nret\nsix endp"), &["not-strict"], "6\n"),
        (masm("lea bx, n\nmov byte ptr (bx+1), 2\nmov al, (bx)\nmov ah, n[1]", "n db 1, 0"), &["not-strict"; 2], "513\n"),
        (
            "jmp go\ndata segment\nn dw 7\nends\nstack segment\ndw 64 dup (0)\nends\ncode segment\nassume ds:data\n\
             go: mov ax, @data\nmov ds, ax\nmov ax, n\ncall write\nmov ah, 4Ch\nint 21h\nends\nend go".into(),
            &["not-strict"; 2],
            "7\n",
        ),
        ("#fasm#\nname \"n\"\norg 100h\nmov ax, n\ncall WRITE\nret\nn dw 5".into(), &[], "263\n"),
        (format!("%TITLE \"t\"\n{}", masm("mov ax, 2", "")), &[], "2\n"),
        (
            "segment code\nassume cs:code\norg 100h\ngo: mov ax, 3\ncall write\nret\nends code\nend go".into(),
            &[],
            "3\n",
        ),
        (masm("lea bx, n\nit equ [bx]\nmov ax, it\nit equ [bx+2]\nadd ax, it", "n dw 1, 20"), &[], "21\n"),
        ("org 100h\nmov ax, 4\njmp movv\ninc ax\nmovv\ncall WRITE\nfinish\nret \\".into(), &["label-lacks-a-colon"; 2], "4\n"),
        (masm("mov si, sp\nmov bp, 9\nenter 6, 0\nmov ax, si\nsub ax, sp\nleave\nsub si, sp\nadd ax, si\nadd ax, bp", ""), &["needs-a-186"; 2], "17\n"),
        (masm("mov ax, offset start", "").replace("100h", "100"), &["origin-is-100h"], "256\n"),
        (masm("call six", "six proc\nmov ax, 6\nret\nendm six"), &["closed-for-you", "closes-nothing"], "6\n"),
        (
            masm(
                "mov bx, 1\nmov cx, 20\ncall spoil\ncall spoil\ncall plain\nmov ax, bx\nadd ax, cx",
                "spoil proc near uses bx cx\nmov bx, 0\nnot n\nmov cx, n\njcxz done\nret\ndone: ret 0\nspoil endp\n\
                 plain proc\ninc bx\nret\nplain endp\nn dw 0",
            ),
            &[],
            "22\n",
        ),
        (" .org 100h\nmov ax, 7\ncall write\nret".into(), &["not-strict"], "7\n"),
        (masm("org 1000h\nmov ax, 7", ""), &["starts-after-a-gap"], "7\n"),
        (exe(".model samll", "", "mov ah, 4Ch\nint 21h"), &["not-strict"], "7\n"),
        (exe(".model small", "org 0", "mov ah, 4Ch\nint 21h"), &["origin-left-out"], "7\n"),
        (exe(".model small\norg 100h", "call more", "jmp done\nmore: inc n\nret\ndone: ret"), &["returns-from-an-exe"], "8\n"),
        (
            "data segment\nn dw 7\nends\nstack segment\ndw 64 dup (0)\nends\ncode segment\nstart: call nine\ncall write\nmov ah, 4Ch\nint 21h\nends\n\
             nine proc\nmov ax, 9\nret\nendp\nend start".into(),
            &["outside-segments"],
            "9\n",
        ),
        (one_segment("assume cs:code, ds:code", "mov ax, n", ""), &["one-segment"], "7\n"),
        (one_segment("", "other dw 1\nstart: lea bx, n\nmov ax, [bx]", "start"), &["one-segment"], "7\n"),
        (one_segment("assume cs:code", "mov ax, n", ""), &[], "7\n"),
        (one_segment("assume ds:code", "push cs\npop ds\nmov ax, n", ""), &[], "7\n"),
        (masm("mov bx, @data\nmov ds, bx\nmov ax, n", "n dw 7"), &["segment-of-a-com"], "7\n"),
        (masm("mov n, seg n\nmov ax, ds\nsub ax, n", "n dw 7"), &["segment-of-a-com"], "0\n"),
        (masm("mov ax, n\nadd ax, n[2]", "n dw dup (3)\ndw 4"), &["not-strict"], "7\n"),
    ]
}

#[test]
fn each_spelling_runs_and_a_guess_is_told() {
    for (source, warnings, output) in programs() {
        let compilation = compile("asm", &source);
        assert_eq!(codes(&compilation), warnings, "{source}\n{:?}", complaints(&compilation));
        let machine = run(compilation, "");
        assert_eq!((machine.status(), machine.console().output().as_str()), (Status::Halted, output), "{source}");
    }
}

#[test]
fn the_file_that_is_written_out_needs_no_guess() {
    for (source, ..) in programs() {
        let compilation = compile("asm", &source);
        let written = compilation.assembly().unwrap();
        let again = compile_with("asm", &written, *compilation.options());
        assert_eq!(complaints(&again), [""; 0], "{written}");
        assert_eq!(again.executable(), compilation.executable(), "{written}");
    }
}

#[test]
fn a_program_with_no_exit_stops_at_its_end() {
    let fragment = "include 'emu8086.inc'\nmov ax, n\ncall print_num_uns\nn dw 0CDh, 0FFFFh\ndefine_print_num_uns";
    let past_a_procedure = masm("mov ax, 205\ncall write\njmp last", "more proc\nret\nendp\nlast:");
    let before_a_runtime_routine = "org 100h\nmov ax, 205\ncall WRITE";
    for source in [fragment, &past_a_procedure, before_a_runtime_routine] {
        let machine = run(compile("asm", source), "");
        assert_eq!((machine.status(), machine.console().output().trim()), (Status::Halted, "205"), "{source}");
    }
}

#[test]
fn an_exe_that_never_points_ds_at_its_data_is_told_so_where_it_first_matters() {
    let warned = |code: &str| -> Vec<String> {
        let source = format!(".model small\n.stack\n.data\nn dw 7\n.code\nhere dw 1\nstart: {code}\n.exit\nend start");
        let compilation = compile("asm", &source);
        assert!(codes(&compilation).iter().all(|code| code == "ds-is-never-set"), "{:?}", complaints(&compilation));
        compilation.diagnostics().iter().map(|warning| source[warning.span.range()].into()).collect()
    };
    assert_eq!(warned("nop\nmov ax, n\ninc n"), ["mov ax, n"]);
    assert_eq!(warned("nop\nlea dx, n"), ["lea dx, n"]);
    assert_eq!(warned("mov ax, here\nmov cx, sizeof n"), [""; 0]);
    assert_eq!(warned("mov ax, @data\nmov es, ax\nmov ax, es:n"), [""; 0]);
    assert_eq!(warned("mov ax, @data\nmov ds, ax\nmov ax, n"), [""; 0]);
}

#[test]
fn a_line_that_the_dialects_read_differently_says_which_was_taken() {
    let source = "org 100h\nmov ax, n\nret\nn dw 5";
    assert_eq!(codes(&compile("asm", source)), ["read-as-nasm"]);
    assert_eq!(codes(&compile_with("asm", source, tasm())), ["read-as-masm"]);
    assert_eq!(codes(&compile("asm", &format!("{source}\nfinish"))), ["read-as-nasm", "label-lacks-a-colon"]);
    assert_eq!(codes(&compile("asm", &format!("{source}\nendp"))), ["read-as-masm", "closes-nothing"]);
    assert_eq!(codes(&compile("asm", &format!("cpu 8086\n{source}"))), [""; 0]);
}

#[test]
fn a_register_that_was_never_set_is_told_of_on_its_line() {
    let warnings = |source: &str| -> Vec<String> {
        let warnings = run(compile("asm", source), "").warnings();
        warnings.iter().map(|warning| source[warning.span.range()].into()).collect()
    };
    assert_eq!(warnings("mov ax, 9\nmov bx, 2\ndiv bx"), ["div bx"]);
    assert_eq!(warnings("mov cx, 3\nagain: push si\ninc si\npop si\nloop again"), ["inc si"]);
    assert_eq!(warnings("push dx\nxor dx, dx\npop dx\nmov ax, 9\nmov bx, 2\ndiv bx"), ["div bx"]);
    assert_eq!(warnings("push dx\nmov bp, sp\nmov word [bp], 0\npop dx\nmov ax, 9\nmov bx, 2\ndiv bx"), [""; 0]);
    assert_eq!(warnings("push dx\nxor dx, dx\nmov ax, 9\nmov bx, 2\ndiv bx\npop dx"), [""; 0]);
    assert_eq!(warnings("mov ah, 2\nint 21h"), ["int 21h"]);
    assert_eq!(warnings("mov ax, 0941h\nmov bx, 7\nint 10h"), ["int 10h"]);
    assert_eq!(warnings("mov ax, 0941h\nmov bl, 7\nmov cx, 1\nint 10h\nmov ah, 4Ch\nint 21h"), [""; 0]);
}

#[test]
fn backspace_takes_a_character_out_of_a_line() {
    let source =
        "cpu 8086\nmov dx, line\nmov ah, 0Ah\nint 21h\nmov bx, [line+1]\nmov cl, [line+3]\nline: db 9\ntimes 11 db 0";
    let machine = run(compile("asm", source), "ax\u{8}b\n");
    assert_eq!((register(&machine, "BX"), register(&machine, "CX")), (0x6102, 0x62));
}

/// It prints through the BIOS, which DOSBox cannot send to a file.
#[test]
fn the_macros_of_emu8086_print() {
    let source = "include 'emu8086.inc'\norg 100h\nprint 'n='\nmov ax, -12\ncall print_num\nputc '!'\nret\nDEFINE_PRINT_NUM\nDEFINE_PRINT_NUM_UNS";
    let compilation = compile("asm", source);
    assert_eq!(complaints(&compilation), [""; 0]);
    assert_eq!(run(compilation, "").console().output(), "n=-12!");
}

#[test]
fn a_list_is_not_continued_once_its_line_has_left_the_listing() {
    // The comment comes to stand where the list stood, with a letter across the place of its comma.
    let after_an_error = ".model tiny\nm macro\ndb 1,\ninclude x\nendm\nm\n; ééé\n2";
    let after_a_routine = "include 'emu8086.inc'\ndefine_m macro\nextrn x\ndb 1,\nendm\ndefine_m\n; ééé\n2";
    for source in [after_an_error, after_a_routine] {
        let compilation = compile("asm", source);
        assert!(compilation.first_error().is_some(), "{source}");
        assert!(compilation.lines().iter().any(|line| line.text == "; ééé"), "{source}");
    }
}

#[test]
fn what_cannot_be_taken_is_an_error_that_names_it() {
    let cases = [
        (".model small\nall group a, b", "unsupported-directive"),
        ("cpu 8086\ntune incbin 'a.imf'", "unsupported-directive"),
        (".model tiny\nmov ax, \\", "expected"),
        (".model tiny\nn dt 1.5", "expected"),
        (".model tiny\nn dt 1234567890123456789", "expected"),
        ("cpu 8086\nstruc p\n.x resw 1", "never-closed"),
        ("cpu 8086\nstruc p\nnop\nendstruc", "expected"),
        ("cpu 8086\nistruc p", "never-closed"),
        ("cpu 8086\nat p.x, db 1", "nothing-open"),
        ("cpu 8086\norg 100h\nrett", "unknown-instruction"),
        ("cpu 8086\nfinish", "unknown-instruction"),
        (".model tiny\nn equ 1\nn equ 2\nnop", "defined-twice"),
        ("cpu 8086\nendstruc", "nothing-open"),
        ("cpu 8086\n%assign n nowhere", "needs-a-number"),
    ];
    for (source, code) in cases {
        assert_eq!(codes(&compile("asm", source)), [code], "{source}");
    }
}

#[test]
fn an_exit_that_needs_a_com_is_told_of_in_an_exe() {
    let warnings = |source: &str| -> Vec<String> {
        let machine = run(compile("asm", source), "");
        assert_eq!(machine.status(), Status::Halted, "{source}");
        machine.warnings().iter().map(|warning| warning.message.code()).collect()
    };
    for exit in ["mov ax, 4Ch\nint 21h", "int 20h"] {
        assert_eq!(warnings(&exe(".model small", "", exit)), ["exit-needs-a-com"], "{exit}");
        assert_eq!(warnings(&masm(exit, "")), [""; 0], "{exit}");
    }
    assert_eq!(warnings(&exe(".model small", "", "mov ah, 4Ch\nint 21h")), [""; 0]);
}

#[test]
fn tasms_own_words_are_keywords_unless_they_are_names() {
    let compilation = compile("asm", "ideal\ndataseg\nstack dw 1");
    let kinds: Vec<_> = compilation.tokens().iter().map(|token| token.kind).take(3).collect();
    assert_eq!(kinds, [TokenKind::Keyword, TokenKind::Keyword, TokenKind::Name]);
}
