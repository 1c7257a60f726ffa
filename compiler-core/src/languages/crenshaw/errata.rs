use super::{part06, part10, part13, part14};
use crate::languages::entry::Entry;
use crate::options::{Options, Syntax};
use crate::record::Erratum;

pub(in crate::languages) fn shortest_case(erratum: Erratum) -> (&'static Entry, Options, &'static str) {
    let (entry, source) = match erratum {
        Erratum::Flags => {
            (&part10::TINY_1_0_ENTRY, "PROGRAM\nBEGIN\n  IF 1 = 1\n    WRITE(1)\n  ELSE\n    WRITE(0)\n  ENDIF\nEND.\n")
        }
        Erratum::Unsigned => (&part10::TINY_1_0_ENTRY, "PROGRAM\nBEGIN\n  WRITE(-6 / 2)\nEND.\n"),
        Erratum::Names => (&part10::TINY_1_0_ENTRY, "PROGRAM\nVAR si = 5\nBEGIN\n  WRITE(si)\nEND.\n"),
        Erratum::FarLoop => {
            (&part06::ENTRY, "d 2\n  A = 1+1+1+1+1+1+1\n  A = A+1+1+1+1+1+1\n  A = A+1+1+1+1+1+1\ne\ne\n")
        }
        Erratum::ZeroCount => (&part06::ENTRY, "d 0\n  A = 1\ne\ne\n"),
        Erratum::LastValue => (&part06::ENTRY, "N = 8*8*8*8*8 - 1\nf I = N t N\n  A = A + 1\ne\ne\n"),
        Erratum::FallThrough => (&part13::VALUE_ENTRY, "Pm\nb\ne\n\npx()\nb\n  x()\ne\n.\n"),
        Erratum::ByteDivisor => (&part14::ENTRY, "wa\nwc\nB\nc = 101\na = c / 2\n.\n"),
    };
    let syntax = if erratum == Erratum::Unsigned { Syntax::Tasm } else { Syntax::Nasm };
    (entry, Options::default().as_printed(true).syntax(syntax), source)
}
