//! A frame's results by combination: a table for reading, and datasets for scripts.

use super::solve::Run;
use super::summary::TOPIC;
use crate::calc::prelude::*;
use crate::input::structures::frame::Frame;
use crate::table::{Cell, Column, Dataset, Datum, Row, Style, Table};
use crate::words::Lang;

pub fn combinations(check: &str, frame: &Frame, runs: &[Run]) -> Table {
    let title = Text::join(" · ", [check.into(), w::LOAD_COMBINATIONS.into()]);
    let mut table = Table { corner: w::SCHEDULE_COMBINATION.into(), ..Table::new(TOPIC, title, w::LOAD_COMBINATIONS) };
    let numbers = [
        ("Y", unit::KN, 1),
        ("N", unit::KN, 3),
        ("Δ_max", unit::MM, 1),
        ("P_max", unit::KN, 1),
        ("M_max", unit::KNM, 1),
    ];
    table.columns =
        [Text::default(), w::FRAME_FACTORS.into()].map(|title| Column::titled(title, unit::NONE, Style::Text)).into();
    table.columns.extend(
        numbers.map(|(symbol, unit, decimals)| Column::titled(Text::symbol(symbol), unit, Style::Decimals(decimals))),
    );
    table.note(w::FRAME_TABLE_NOTE);
    for (line, run) in (0..).zip(runs) {
        let mut cells =
            vec![Cell::Text(run.method.name().into()), Cell::Text(run.label.clone()), Cell::Number(run.gravity)];
        cells.push(if run.notional == 0.0 { Cell::Empty } else { Cell::Number(run.notional) });
        let stations = || (0..frame.members.len()).flat_map(|member| run.stations(member));
        cells.extend(match &run.solution {
            Ok(solution) => [
                solution.displacements.iter().map(|moved| moved[0].abs()).fold(0.0, f64::max),
                stations().map(|station| station.compression).fold(0.0, f64::max),
                stations().map(|station| station.moment.abs()).fold(0.0, f64::max),
            ]
            .map(Cell::Number),
            Err(_) => [(); 3].map(|()| table.dash(&w::FRAME_NO_EQUILIBRIUM.into())),
        });
        table.rows.push(Row { name: run.name.as_str().into(), series: line / 5, cells });
    }
    table.drop_empty_columns();
    table
}

pub fn datasets(frame: &Frame, runs: &[Run]) -> [Dataset; 3] {
    let dataset =
        |name: &'static str, columns: &[&'static str]| Dataset { name, columns: columns.into(), rows: Vec::new() };
    let mut combinations = dataset("combinations", &["combination", "method", "factors", "stable", "Y_kN", "N_kN"]);
    let mut nodes =
        dataset("nodes", &["combination", "node", "ux_mm", "uy_mm", "rotation_rad", "Rx_kN", "Ry_kN", "M_kNm"]);
    let mut forces = dataset("forces", &["combination", "member", "station_mm", "P_kN", "V_kN", "M_kNm"]);
    let row = |names: &[&str], numbers: &[f64]| {
        names.iter().copied().map(Datum::from).chain(numbers.iter().copied().map(Datum::from)).collect()
    };
    let shown = |[x, y, moment]: [f64; 3]| [unit::KN.shown(x), unit::KN.shown(y), unit::KNM.shown(moment)];
    for run in runs {
        let texts = [
            run.name.as_str(),
            run.method.key(),
            &run.label.plain(Lang::En),
            if run.solution.is_ok() { "yes" } else { "no" },
        ];
        combinations.rows.push(row(&texts, &[run.gravity, run.notional].map(|force| unit::KN.shown(force))));
        let Ok(solution) = &run.solution else { continue };
        for (at, (name, _)) in frame.nodes.iter().enumerate() {
            nodes.rows.push(row(
                &[&run.name, name],
                &[solution.displacements[at], shown(run.reaction(at).unwrap_or_default())].concat(),
            ));
        }
        for (at, bar) in frame.members.iter().enumerate() {
            forces.rows.extend(run.stations(at).map(|station| {
                let [p, v, m] = shown([station.compression, station.shear, station.moment]);
                row(&[&run.name, &bar.name], &[station.at, p, v, m])
            }));
        }
    }
    [combinations, nodes, forces]
}
