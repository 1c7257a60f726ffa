//! Compares what a reader's own compiler printed with what the book's prints.

use std::collections::BTreeMap;
use std::sync::Arc;

use compiler_core::{Compilation, Language, Locale, Machine, Role, Rule, compile};
use similar::DiffOp;
use similar::algorithms::{Capture, myers};

use crate::lesson::{Observed, Setup};
use crate::trial::{observe, run, trouble};
use crate::wording::Text;

/// Past this many differing lines on a side, the rest are paired off in order, since a diff would take too long.
const MOST_DIFFED: usize = 2000;

/// The outcome of [`compare`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The two listings, line by line.
    pub rows: Vec<DiffRow>,
    /// The index of the first row that differs.
    pub first_difference: Option<usize>,
    /// The rule that the book's compiler was in there.
    pub rule: Option<Rule>,
    /// What the book's code did and what the reader's did, unless the chapter cannot run.
    pub behaviour: Option<[Text; 2]>,
    /// Whether the two runs ended alike, with the same output and variables.
    pub alike: bool,
}

/// A line of one listing, or of both if they agree on it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DiffRow {
    /// An index into the [lines](Compilation::lines) of the book's listing.
    pub printed: Option<usize>,
    /// The reader's line.
    pub theirs: Option<String>,
}

/// Compares `theirs` with a compilation, which should be as printed, ignoring case, spacing, comments and label numbers.
pub fn compare(printed: &Arc<Compilation>, theirs: &str, setup: &Setup) -> Comparison {
    // Part 14's compiler closes with its symbol table, which is no assembly.
    let theirs = theirs.split("Symbol table dump:").next().unwrap_or_default();
    let own = printed.lines().iter().enumerate().filter(|(_, line)| line.role == Role::Program);
    let ours: Vec<_> = own.filter_map(|(index, line)| Some((index, Normal::of(&line.text)?))).collect();
    let their_lines: Vec<_> =
        theirs.split(['\n', '\r']).filter_map(|text| Some((text.trim_end(), Normal::of(text)?))).collect();

    let (mut rows, mut labels) = (Vec::new(), Labels::default());
    for (left, right) in pair_up(
        &ours.iter().map(|(_, line)| line.text.as_str()).collect::<Vec<_>>(),
        &their_lines.iter().map(|(_, line)| line.text.as_str()).collect::<Vec<_>>(),
    ) {
        let (left, right) = (left.map(|index| &ours[index]), right.map(|index| &their_lines[index]));
        let row = DiffRow { printed: left.map(|line| line.0), theirs: right.map(|line| line.0.into()) };
        match left.zip(right) {
            Some((left, right)) if !labels.agree(left.1.label, right.1.label) => {
                rows.extend([DiffRow { theirs: None, printed: row.printed }, DiffRow { printed: None, ..row }])
            }
            _ => rows.push(row),
        }
    }
    let first_difference = rows.iter().position(|row| row.printed.is_none() || row.theirs.is_none());
    let rule = first_difference.and_then(|first| rule_near(printed, &rows, first));
    let (behaviour, alike) = behave(printed, theirs, setup).unzip();
    Comparison { rows, first_difference, rule, behaviour, alike: alike.unwrap_or(false) }
}

/// A line without what does not matter, and the number of its label.
struct Normal {
    text: String,
    label: Option<u32>,
}

impl Normal {
    fn of(line: &str) -> Option<Self> {
        let code = line.split(';').next().unwrap_or_default().to_lowercase();
        let spaced: String = code
            .chars()
            .flat_map(|sign| {
                if sign.is_ascii_punctuation() && sign != '_' {
                    [' ', sign, ' '].into_iter().take(3)
                } else {
                    [sign; 3].into_iter().take(1)
                }
            })
            .collect();
        let mut label = None;
        let mask = |word| match str::strip_prefix(word, 'l').and_then(|digits| digits.parse().ok()) {
            Some(number) => label.replace(number).map_or("l#", |_| word),
            None => word,
        };
        let text = spaced
            .split(|blank: char| blank.is_whitespace() || blank == '\u{feff}')
            .filter(|word| !word.is_empty())
            .map(mask)
            .collect::<Vec<_>>()
            .join(" ");
        (!text.is_empty()).then_some(Self { text, label })
    }
}

/// Labels may have other numbers, but each of ours must always be the same one of theirs.
#[derive(Default)]
struct Labels([BTreeMap<u32, u32>; 2]);

impl Labels {
    fn agree(&mut self, ours: Option<u32>, theirs: Option<u32>) -> bool {
        let Some((ours, theirs)) = ours.zip(theirs) else { return true };
        let agrees = self.0[0].get(&ours).is_none_or(|&known| known == theirs)
            && self.0[1].get(&theirs).is_none_or(|&known| known == ours);
        if agrees {
            self.0[0].insert(ours, theirs);
            self.0[1].insert(theirs, ours);
        }
        agrees
    }
}

fn pair_up(old: &[&str], new: &[&str]) -> Vec<(Option<usize>, Option<usize>)> {
    let same = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let (old_end, new_end) = (old.len().min(same + MOST_DIFFED), new.len().min(same + MOST_DIFFED));
    let mut capture = Capture::new();
    let Ok(()) = myers::diff(&mut capture, old, 0..old_end, new, 0..new_end);
    let mut pairs = Vec::new();
    for operation in capture.into_ops() {
        let (left, right) = (operation.old_range().map(Some), operation.new_range().map(Some));
        match operation {
            DiffOp::Equal { .. } => pairs.extend(left.zip(right)),
            _ => pairs.extend(left.map(|index| (index, None)).chain(right.map(|index| (None, index)))),
        }
    }
    for distance in 0..(old.len() - old_end).max(new.len() - new_end) {
        let (left, right) = (
            Some(old_end + distance).filter(|&at| at < old.len()),
            Some(new_end + distance).filter(|&at| at < new.len()),
        );
        let agree = left.map(|at| old[at]) == right.map(|at| new[at]);
        pairs.extend(
            if agree { [(left, right), (None, None)] } else { [(left, None), (None, right)] }
                .into_iter()
                .filter(|&pair| pair != (None, None)),
        );
    }
    pairs
}

/// The rule that wrote the book's line at a row or, where the reader has a line too many, the next one.
fn rule_near(compilation: &Compilation, rows: &[DiffRow], row: usize) -> Option<Rule> {
    let line = rows[row..].iter().chain(rows.iter().rev()).find_map(|row| row.printed)?;
    compilation.rule_at(compilation.lines()[line].event?)
}

fn behave(printed: &Arc<Compilation>, theirs: &str, setup: &Setup) -> Option<([Text; 2], bool)> {
    printed.assembly()?;
    let assembled = Arc::new(compile(Language::from_id("asm")?, theirs, printed.options()));
    let runs = [printed, &assembled].map(|compilation| run(compilation, setup));
    // Only a program that is one expression has AX as its result.
    let has_statements =
        printed.events().iter().any(|event| event.statement.is_some()) || printed.listing().contains("INT 21h");
    let variables = runs[0].iter().flat_map(Machine::variables).map(|variable| Observed::Variable(variable.name));
    let observed: Vec<_> =
        [Observed::Output].into_iter().chain((!has_statements).then_some(Observed::Result)).chain(variables).collect();
    let facts = |machine: &Machine| {
        let fact = |what: &Observed| match (what, observe(machine, what).unwrap_or("?".into())) {
            (Observed::Variable(name), value) => format!("{name} = {value}"),
            (Observed::Result, value) => format!("AX = {value}"),
            (_, output) => output.replace('\n', " ").trim_end().into(),
        };
        observed.iter().map(fact).filter(|fact| !fact.is_empty()).collect::<Vec<_>>().join("; ")
    };
    let alike = matches!(&runs, [Ok(a), Ok(b)] if a.status() == b.status() && a.status() != compiler_core::Status::Ready && facts(a) == facts(b));
    let describe = |run: Result<Machine, Text>| match run {
        Ok(machine) => {
            let (ending, facts) = (trouble(&machine), facts(&machine).chars().take(300).collect::<String>());
            Text::new(|locale: Locale| {
                ending.iter().map(|ending| ending.get(locale)).chain([facts.as_str()]).collect::<Vec<_>>().join("; ")
            })
        }
        Err(reason) => reason,
    };
    Some((runs.map(describe), alike))
}
