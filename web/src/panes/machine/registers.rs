//! Registers and flags.

use leptos::prelude::*;

use crate::session::Session;
use crate::widgets::Row;
use crate::wording;

pub fn section(session: Session) -> AnyView {
    let all = RwSignal::new(false);
    view! {
        <div role="group" aria-label=session.label(wording::REGISTERS)>
            <h3>{session.label(wording::REGISTERS)}</h3>
            <div class="registers">{move || registers(session, all.get()).into_iter().map(Row::draw).collect_view()}</div>
            <div class="flags">
                {move || flags(session, all.get()).into_iter().map(Row::draw).collect_view()}
                <button aria-expanded=move || all.get().to_string() on:click=move |_| all.set(!all.get())>
                    {move || session.text(if all.get() { wording::FEWER } else { wording::MORE })}
                </button>
            </div>
        </div>
    }
    .into_any()
}

fn registers(session: Session, all: bool) -> Vec<Row> {
    let (Some(now), before) = (session.runner.now.get(), session.runner.before.get()) else { return Vec::new() };
    let shown = now.registers.iter().enumerate().filter(|(_, register)| all || register.essential);
    shown
        .map(|(index, register)| {
            let old = before.as_ref().map(|before| before.registers[index].value).filter(|&old| old != register.value);
            Row::new("register")
                .cell("name", register.name)
                .cell(if old.is_some() { "value changed" } else { "value" }, format!("{:04X}", register.value))
                .hint(old.map(|old| wording::was(session.locale.get(), &format_args!("{old:04X}"))))
                .cell("decimal", register.signed.map(|value| value.to_string()).unwrap_or_default())
        })
        .collect()
}

fn flags(session: Session, all: bool) -> Vec<Row> {
    let (Some(now), before) = (session.runner.now.get(), session.runner.before.get()) else { return Vec::new() };
    let shown = now.flags.iter().enumerate().filter(|(_, flag)| all || flag.essential);
    shown
        .map(|(index, flag)| {
            let changed = before.as_ref().is_some_and(|before| before.flags[index].set != flag.set);
            let row = Row::new("flag").class_if(flag.set, "set").class_if(changed, "changed");
            row.cell("name", flag.name).cell("bit", u8::from(flag.set).to_string())
        })
        .collect()
}
