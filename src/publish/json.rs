//! Checks as JSON.

use rayon::prelude::*;
use serde_json::{Map, Value, json};

use crate::calc::printing::Worked;
use crate::calc::record::{Entry, Remark, Source};
use crate::calc::{Method, Sheet, Strength, Var, symbol};
use crate::check::Report;
use crate::document::{PROGRAM, Stamp};
use crate::table::{Dataset, Datum, Tables};
use crate::words::Lang;

const SCHEMA: u32 = 1;

/// Each of `tables` belongs to the report at its position.
pub fn checks(reports: &[Report], tables: &[(usize, Tables)], stamp: &Stamp, lang: Lang) -> Value {
    let mut checks: Vec<Value> = reports.par_iter().map(|report| check(report, lang)).collect();
    for (at, found) in tables {
        checks[*at]["data"] =
            found.datasets.iter().map(|data| (data.name.to_owned(), dataset(data))).collect::<Map<_, _>>().into();
    }
    let mut all = json!({ "schema": SCHEMA, "program": PROGRAM, "standard": stamp.standard, "digest": stamp.digest });
    all["checks"] = checks.into();
    all
}

fn dataset(data: &Dataset) -> Value {
    let value = |datum: &Datum| match datum {
        Datum::Blank => Value::Null,
        Datum::Number(number) => (*number).into(),
        Datum::Text(text) => text.as_str().into(),
    };
    let object = |row: &Vec<Datum>| data.columns.iter().map(|key| key.to_string()).zip(row.iter().map(value)).collect();
    data.rows.iter().map(|row| Value::Object(object(row))).collect()
}

fn check(report: &Report, lang: Lang) -> Value {
    let sheet = &report.sheet;
    let remarks = |kind: Remark| sheet.remarks(kind).iter().map(|text| text.plain(lang)).collect::<Vec<_>>();
    let ratios = sheet.utilizations().into_iter().map(|row| {
        let [ydkt, gkt] = Method::BOTH.map(|method| row.ratio[method].map(Var::value));
        json!({ "subject": row.subject.plain(lang), "governing": row.state.map(|state| state.key), "ydkt": ydkt, "gkt": gkt })
    });
    let (mut steps, mut decisions) = (Vec::new(), Vec::new());
    for line in sheet.lines() {
        match &line.entry {
            Entry::Step(var) => steps.push(step(sheet, *var, lang)),
            Entry::Decision { phrase, condition, reference, .. } if line.printed => decisions.push(json!({
                "description": phrase.plain(lang),
                "holds": condition.holds(),
                "found": comparisons(sheet, &sheet.worked_condition(condition)),
                "reference": reference.in_full().plain(lang),
            })),
            _ => {}
        }
    }
    json!({
        "name": report.name,
        "subject": report.subject.plain(lang),
        "code": report.code,
        "verdict": sheet.verdict().key(),
        "ratio": { "ydkt": sheet.ratio(Method::Ydkt), "gkt": sheet.ratio(Method::Gkt) },
        "ratios": ratios.collect::<Vec<_>>(),
        "strengths": sheet.strengths().map(|found| (found.action.key.to_owned(), strength(found))).collect::<Map<_, _>>(),
        "unmet": sheet.unmet().map(|text| text.plain(lang)).collect::<Vec<_>>(),
        "not_covered": remarks(Remark::NotCovered),
        "warnings": remarks(Remark::Warning),
        "assumptions": remarks(Remark::Assumption),
        "not_checked": remarks(Remark::NotChecked),
        "steps": steps,
        "decisions": decisions,
    })
}

fn strength(strength: &Strength) -> Value {
    let shown = |var: Var| strength.action.unit.shown(var.value());
    json!({
        "unit": strength.action.unit.plain(),
        "nominal": shown(strength.nominal),
        "ydkt": shown(strength.available.ydkt),
        "gkt": shown(strength.available.gkt),
        "governing": strength.governing.key,
    })
}

fn step(sheet: &Sheet, var: Var, lang: Lang) -> Value {
    let quantity = sheet.quantity(var);
    let mut step = json!({ "symbol": symbol::identifier(&quantity.def.symbol) });
    if let Some(worked) = sheet.worked(var) {
        step["formula"] = worked.formula.plain(sheet).into();
        step["substituted"] = worked.numbers.plain(sheet).into();
        step["printed"] = worked.result.value().into();
    }
    step["value"] = quantity.def.unit.shown(quantity.value).into();
    step["unit"] = quantity.def.unit.plain().into();
    step["reference"] = quantity.reference.in_full().plain(lang).into();
    step["description"] = quantity.def.phrase.plain(lang).into();
    if let Some(method) = quantity.method {
        step["method"] = method.key().into();
    }
    match &quantity.source {
        Source::Input(_) => step["input"] = true.into(),
        Source::Solved { method, .. } => step["solved"] = method.plain(lang).into(),
        Source::Choice { .. } => step["because"] = comparisons(sheet, &sheet.grounds(var)),
        _ => {}
    }
    step
}

fn comparisons(sheet: &Sheet, found: &[crate::calc::printing::WorkedComparison]) -> Value {
    let side = |side: &Worked| json!({ "formula": side.formula.plain(sheet), "substituted": side.numbers.plain(sheet), "printed": side.result.value() });
    found
        .iter()
        .map(|it| json!({ "left": side(&it.left), "relation": it.relation.ascii(), "right": side(&it.right) }))
        .collect()
}
