//! The assembler against NASM, and the disassembler against the assembler.

use std::process::Command;

use compiler_core::Compilation;

use crate::generate::{self, Dice};
use crate::support::*;

fn nasm(source: &str) -> Result<Vec<u8>, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.asm"), source).unwrap();
    let output =
        Command::new("nasm").args(["-f", "bin", "in.asm", "-o", "out.com"]).current_dir(&folder).output().unwrap();
    std::fs::read(folder.path().join("out.com")).map_err(|_| String::from_utf8_lossy(&output.stderr).into())
}

fn assert_same_bytes(compilation: &Compilation) {
    assert_eq!(compilation.first_error().map(|_| complaints(compilation)), None);
    let (ours, theirs) = (compilation.executable().unwrap().bytes, nasm(&compilation.assembly().unwrap()).unwrap());
    for line in compilation.lines().iter().filter(|line| line.bytes.iter().any(|&byte| byte != 0)) {
        let at = usize::from(line.address.unwrap().offset) - 0x100;
        assert_eq!(Some(&line.bytes[..]), theirs.get(at..at + line.bytes.len()), "{}", line.text);
    }
    assert_eq!(ours, theirs);
}

const CONDITIONS: &str =
    "jo jno jb jc jnae jae jnb jnc je jz jne jnz jbe jna ja jnbe js jns jp jpe jnp jpo jl jnge jge jnl jle jng jg jnle";

/// Mnemonics, and the forms of their operands. Capital letters are filled in by [`operand`].
const FORMS: &[(&str, &str)] = &[
    (
        "mov add or adc sbb and sub xor cmp test",
        "B,B|W,W|B,M|W,M|M,B|M,W|B,I|W,J|al,I|ax,J|byte M,I|word M,J|M,word J|M,byte I|al,[J]|ax,[J]|[J],al|[S:J],ax",
    ),
    ("add or adc sbb and sub xor cmp", "W,byte 5|word M,byte -3|W,strict word 1|ax,strict word 1|W,word 1"),
    ("mov", "S,W|W,S|S,M|M,S"),
    ("xchg", "B,B|W,W|ax,W|W,ax|B,M|W,M|M,B|M,W"),
    ("inc dec not neg mul imul div idiv", "B|W|byte M|word M"),
    ("rol ror rcl rcr shl sal shr sar", "B,1|W,1|B,cl|W,cl|byte M,1|word M,1|byte M,cl|word M,cl"),
    ("push pop", "W|S|word M"),
    ("lea les lds", "W,M"),
    ("jmp call", "W|M|word M|far M|near M|top|$|near $|4660:22136|300h"),
    ("jmp", "short $+20|$+129|$+130|$-126|$-127"),
    (CONDITIONS, "top|$|short $-9|$+129|$+130|$-126|$-127"),
    ("loop loope loopz loopne loopnz jcxz", "$|$+129|$-126"),
    ("ret retn retf", "|0|4|1000"),
    ("int", "3|21h|255"),
    ("aam aad", "|16"),
    ("in", "al,60h|ax,0|al,dx|ax,dx"),
    ("out", "60h,al|255,ax|dx,al|dx,ax"),
    (
        "daa das aaa aas nop cbw cwd wait fwait pushf popf sahf lahf int3 into iret salc xlat xlatb hlt cmc clc stc cli sti cld std",
        "",
    ),
    ("movsb movsw cmpsb cmpsw stosb stosw lodsb lodsw scasb scasw", ""),
    ("rep repe repz repne repnz es cs ss ds", "movsb|cmpsw|scasb"),
    ("lock", "inc word M|add M,W"),
    ("db", "I,I|'text',0|\"it's\"|`a\\n`|1+2*3,(1+2)*3,7/2,7 % 4,1<<3"),
    ("dw", "J,J|'abc'|'ab'+1|top,$,$-$$|~5&0FFh,5^3,256>>2"),
    ("dd", "J|305419896|-1"),
    ("times", "3 nop|2 dw J|3 jmp top|0 db 1|2 mov ax,J"),
];

fn operand(letter: char, dice: &mut Dice) -> String {
    let number = |dice: &mut Dice| {
        dice.pick(&[
            "0", "1", "-1", "127", "128", "-128", "-129", "255", "0x1234", "0FFFFh", "0FF80h", "1010b", "17q", "'A'",
            "top", "FIVE", "LATE",
        ])
    };
    match letter {
        'B' => dice.pick(&["al", "cl", "dl", "bl", "ah", "ch", "dh", "bh"]).into(),
        'W' => dice.pick(&["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"]).into(),
        'S' => dice.pick(&["es", "cs", "ss", "ds"]).into(),
        'I' => dice.pick(&["0", "1", "-1", "127", "128", "-128", "255", "'z'", "LATE"]).into(),
        'J' => number(dice).into(),
        'M' => {
            let registers = dice.pick(&["bx+si", "di+bx", "bp+si", "bp+di", "si", "di", "bp", "bx", "0"]);
            let displacement = if dice.one_in(3) { String::new() } else { format!("+{}", number(dice)) };
            format!("[{}{registers}{displacement}]", dice.pick(&["", "", "", "es:", "cs:", "ss:", "ds:"]))
        }
        other => other.into(),
    }
}

fn every_form(seed: u64) -> String {
    let dice = &mut Dice(seed);
    let mut source = String::from("cpu 8086\norg 100h\nFIVE equ 5\ntop:\n");
    for (mnemonics, forms) in FORMS {
        for mnemonic in mnemonics.split(' ') {
            for form in forms.split('|') {
                let literal = form.contains("FFh");
                let operands: String =
                    form.chars().map(|letter| if literal { letter.into() } else { operand(letter, dice) }).collect();
                source += &format!("{mnemonic} {operands}\n");
            }
        }
    }
    source + "align 16\nLATE equ FIVE * 2\n"
}

#[test]
fn every_instruction_form_gives_the_bytes_of_nasm() {
    if has_program("nasm") {
        (0..40).for_each(|seed| assert_same_bytes(&compile("asm", &every_form(seed))));
    }
}

#[test]
fn generated_programs_give_the_bytes_of_nasm() {
    if has_program("nasm") {
        for language in generate::languages().filter(|id| compile(id, "").assembly().is_some()) {
            (0..15).for_each(|seed| {
                assert_same_bytes(&generate::program(language, seed).compile(language, Default::default()))
            });
        }
    }
}

#[test]
fn structures_and_counters_give_the_bytes_that_nasm_makes_of_the_source() {
    let source = "org 100h\nstruc point\n.tag: resb 1\nalignb 2\n.x resw 1\nwide resd 1 + 1\n.more\n.name: resb 5\nendstruc\n\
        struc frame, 4\n.first resw 1\n.second resw 1\nendstruc\n\
        go: mov ax, [one + point.x]\nmov bx, point_size\nmov cx, [bp + frame.second]\nmov dx, frame_size + frame\n\
        mov si, wide.name - wide.more + wide\n.last: ret\n\
        one: istruc point\nat point.x, dw 7\nat wide.name\ndb 'ab'\niend\n.after: istruc frame\nat frame.second, dw one.after\niend\n\
        %assign n 1\n%rep 3\ndb n\n%assign n n * 3 - 5\n%endrep\ndq 0x8899AABBCCDDEEFF, \\\n-2\n";
    if has_program("nasm") {
        let compilation = compile("asm", source);
        assert_same_bytes(&compilation);
        assert_eq!(compilation.executable().unwrap().bytes, nasm(source).unwrap());
    }
}

#[test]
fn tangled_jumps_settle_as_in_nasm() {
    if has_program("nasm") {
        for seed in 0..30 {
            let dice = &mut Dice(seed);
            let line = |index: usize| {
                let target = (index + dice.below(24)).saturating_sub(12).min(199);
                format!("l{index}: {} l{target}\ntimes {} nop\n", dice.pick(&["jmp", "jz"]), dice.below(20))
            };
            assert_same_bytes(&compile("asm", &format!("org 100h\n{}", (0..200).map(line).collect::<String>())));
        }
    }
}

#[test]
fn every_word_that_nasm_reserves_is_safe_as_a_variable() {
    if has_program("nasm") {
        let lists = [
            include_str!("../../src/machines/x86/assembler/words/registers.txt"),
            include_str!("../../src/machines/x86/assembler/words/mnemonics.txt"),
            include_str!("../../src/machines/x86/assembler/words/nasm-keywords.txt"),
            include_str!("../../src/machines/x86/assembler/words/nasm-directives.txt"),
        ];
        let words: Vec<_> = lists.iter().flat_map(|list| list.split_whitespace()).collect();
        assert_same_bytes(&compile("tiny", &format!("PROGRAM VAR {0} BEGIN READ({0}) END.", words.join(","))));
        for word in words.iter().step_by(97) {
            let printed = compile_with("tiny", &format!("PROGRAM VAR {word} BEGIN READ({word}) END."), printed());
            assert!(nasm(&printed.assembly().unwrap()).is_err() && printed.executable().is_err(), "{word}");
        }
    }
}

#[test]
fn a_disassembly_assembles_to_the_same_instructions() {
    let is_instruction =
        |text: &str| !["db", "dw", "dd", "times", "align", "lock"].contains(&text.split(' ').next().unwrap());
    for seed in 0..5 {
        let machine = load(compile("asm", &every_form(seed)));
        for line in machine
            .compilation()
            .lines()
            .iter()
            .filter(|line| line.address.is_some() && is_instruction(&line.text))
            .skip(seed as usize)
            .step_by(5)
        {
            let address = line.address.unwrap();
            let first = machine.disassemble(address);
            assert!(line.bytes.starts_with(&first.bytes), "{}", line.text);
            // A number as a jump's target gets the long encoding, so it is made relative again.
            let is_jump = first.bytes.len() == 2 && matches!(first.bytes[0], 0x70..=0x7F | 0xEB);
            let text = if is_jump { first.text.replacen(' ', " $$ - 100h + ", 1) } else { first.text.clone() };
            let again = load(compile("asm", &format!("org 100h\ntimes {} nop\n{text}", address.offset - 0x100)));
            assert_eq!(again.disassemble(address).text, first.text, "{}", line.text);
        }
    }
}
