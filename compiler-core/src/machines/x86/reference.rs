//! The forms of each instruction, and its flags.

use super::assembler::is_mnemonic;
use crate::machines::Usage;

/// Each line has mnemonics, their forms, the flags that they change, and those that they leave undefined. An
/// instruction that is on no line takes no operands and changes no flag.
const TABLE: &str = "\
MOV | reg/mem, reg; reg, mem; reg/mem, num; seg, reg/mem; reg/mem, seg
XCHG | reg, reg/mem; mem, reg
LEA LDS LES | reg, mem
PUSH POP | reg/mem; seg
POPF IRET | | ZF SF CF OF PF AF DF IF TF
SAHF | | ZF SF CF PF AF
ADD ADC SUB SBB CMP | reg/mem, reg; reg, mem; reg/mem, num | ZF SF CF OF PF AF
AND OR XOR TEST | reg/mem, reg; reg, mem; reg/mem, num | ZF SF CF OF PF | AF
INC DEC | reg/mem | ZF SF OF PF AF
NEG | reg/mem | ZF SF CF OF PF AF
NOT | reg/mem
MUL IMUL | reg/mem | CF OF | ZF SF PF AF
DIV IDIV | reg/mem | | ZF SF CF OF PF AF
DAA DAS | | ZF SF CF PF AF | OF
AAA AAS | | CF AF | ZF SF OF PF
AAM AAD | | ZF SF PF | CF OF AF
SHL SAL SHR SAR | reg/mem, 1; reg/mem, CL | ZF SF CF OF PF | AF
ROL ROR RCL RCR | reg/mem, 1; reg/mem, CL | CF OF
MOVS | mem, mem
LODS STOS | mem
CMPS | mem, mem | ZF SF CF OF PF AF
SCAS | mem | ZF SF CF OF PF AF
CMPSB CMPSW SCASB SCASW | | ZF SF CF OF PF AF
REP | MOVSB; STOSB; LODSB
REPE REPZ REPNE REPNZ | CMPSB; SCASB | ZF SF CF OF PF AF
JMP CALL | label; reg/mem
JE JZ JNE JNZ JL JNGE JGE JNL JLE JNG JG JNLE JB JC JNAE JAE JNB JNC JBE JNA JA JNBE | label
JS JO JP JPE JNS JNO JNP JPO JCXZ LOOP LOOPE LOOPZ LOOPNE LOOPNZ | label
RET RETN RETF | ; num
INT | num | IF TF
INT3 INTO | | IF TF
CLC STC CMC | | CF
CLD STD | | DF
CLI STI | | IF
IN | AL/AX, num; AL/AX, DX
OUT | num, AL/AX; DX, AL/AX
ESC | num, reg/mem";

pub(super) fn usage(mnemonic: &str) -> Option<Usage> {
    let has_it = |line: &&str| {
        let mut names = line.split(' ').take_while(|&word| word != "|");
        names.any(|name| name.eq_ignore_ascii_case(mnemonic))
    };
    let mut columns = TABLE.split('\n').find(has_it).unwrap_or_default().split('|').skip(1);
    let forms = columns.next().unwrap_or_default().split(';').map(str::trim).collect();
    let mut flags = || columns.next().unwrap_or_default().split_whitespace().collect();
    is_mnemonic(mnemonic).then(|| Usage { forms, changes: flags(), spoils: flags() })
}
