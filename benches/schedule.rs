//! Times `check` on a large force table against merely reading its workbook, then again with ten times the rows.
//!
//! `cargo bench --bench schedule -- [ROWS]`. Each measurement runs in a process of its own, so that its memory is its own.

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use calamine::Reader;
use cetvel::{Checks, Settings};
use rust_xlsxwriter::{Workbook, Worksheet};

type Outcome<T> = Result<T, Box<dyn Error>>;

const ROWS_OF_A_MEMBER: usize = 50;
const STATIONS: usize = 5;
const SECTIONS: [&str; 8] = ["IPE300", "IPE400", "IPE500", "IPE600", "HE200B", "HE300B", "HE400A", "HE500A"];

const CHECK: &str = r#"
[[check]]
kind = "force-table"
files = ["forces.xlsx"]
YDKT = ["U*"]
GKT = ["A*"]
defaults = { steel = "S355", Lcx = "L", Lcy = "L", Lb = "L" }
"#;

fn table<'a>(workbook: &'a mut Workbook, title: &str, names: &str, units: &str) -> Outcome<&'a mut Worksheet> {
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, format!("TABLE:  {title}"))?.write_row(1, 0, names.split(','))?.write_row(
        2,
        0,
        units.split(','),
    )?;
    Ok(sheet)
}

/// Every member has a length of its own and every row forces of its own, so nothing can be reused by luck.
fn write(path: &Path, members: usize, rows: usize) -> Outcome<()> {
    let length = |member: usize| 3.0 + 0.001 * member as f64;
    let mut seed = 2026u64;
    let mut scatter = |size: f64| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (size * ((seed >> 40) as f64 / 2f64.powi(23) - 1.0) * 1e3).round() / 1e3
    };
    let mut workbook = Workbook::new();
    let names = "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation";
    let forces =
        table(&mut workbook, "Element Forces - Frames", names, "Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m")?;
    let each = rows / members;
    for (line, at) in (3..).zip(0..each * members) {
        let (member, combination) = (at / each, at % each / STATIONS);
        let station = length(member) * (at % STATIONS) as f64 / (STATIONS - 1) as f64;
        let name = format!("{}{combination}", ["U", "A"][combination % 2]);
        forces.write(line, 0, member.to_string())?.write(line, 1, station)?.write_row(
            line,
            2,
            [&name, "Combination"],
        )?;
        forces.write_row(
            line,
            5,
            [scatter(200.0) - 100.0, scatter(80.0), scatter(5.0), 0.0, scatter(4.0), scatter(60.0)],
        )?;
        forces.write(line, 11, format!("{member}-1"))?.write(line, 12, station)?;
    }
    let sections = table(&mut workbook, "Frame Section Assignments", "Frame,AnalSect", "Text,Text")?;
    for member in 0..members {
        sections.write_row(member as u32 + 3, 0, [&member.to_string(), SECTIONS[member % SECTIONS.len()]])?;
    }
    let lengths = table(&mut workbook, "Connectivity - Frame", "Frame,Length", "Text,m")?;
    for member in 0..members {
        lengths.write(member as u32 + 3, 0, member.to_string())?.write(member as u32 + 3, 1, length(member))?;
    }
    Ok(workbook.save(path)?)
}

/// Prints the seconds that `task` took, and the most megabytes held where the system tells.
fn perform(task: &str, folder: &Path) -> Outcome<()> {
    let start = Instant::now();
    if task == "read" {
        std::hint::black_box(calamine::open_workbook_auto(folder.join("forces.xlsx"))?.worksheets());
    } else {
        let json = Checks::from_file(&folder.join("check.toml"), &Settings::new())?.to_json();
        if json.contains("not-covered") {
            return Err("a member was not checked, so the time would mean nothing".into());
        }
    }
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok());
    println!("{} {}", start.elapsed().as_secs_f64(), peak.map_or(f64::NAN, |kilobytes| kilobytes / 1024.0));
    Ok(())
}

/// The best of three runs: seconds and megabytes.
fn measure(task: &str, folder: &Path) -> Outcome<(f64, f64)> {
    let mut best = (f64::INFINITY, 0.0);
    for _ in 0..3 {
        let output = Command::new(std::env::current_exe()?).arg(task).arg(folder).output()?;
        let text = String::from_utf8(output.stdout)?;
        let (seconds, memory) = text.trim().split_once(' ').ok_or_else(|| String::from_utf8_lossy(&output.stderr))?;
        best = (best.0.min(seconds.parse()?), memory.parse()?);
    }
    Ok(best)
}

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [task, folder] = &arguments[..]
        && ["read", "check"].contains(&task.as_str())
    {
        return perform(task, Path::new(folder));
    }
    // `cargo test` runs this too, without `--bench`, and wants only to see that it works.
    let usual = if arguments.iter().any(|it| it == "--bench") { 100_000 } else { ROWS_OF_A_MEMBER };
    let rows = arguments.iter().find_map(|it| it.parse().ok()).unwrap_or(usual).max(ROWS_OF_A_MEMBER);
    let (members, folder) = (rows / ROWS_OF_A_MEMBER, tempfile::tempdir()?);
    std::fs::write(folder.path().join("check.toml"), CHECK)?;
    let mut times = Vec::new();
    for rows in [rows, 10 * rows] {
        write(&folder.path().join("forces.xlsx"), members, rows)?;
        let ((read, _), (check, memory)) = (measure("read", folder.path())?, measure("check", folder.path())?);
        println!(
            "{rows} rows, {members} members: read {read:.2} s, check {check:.2} s ({:.1} times), {memory:.0} MB",
            check / read
        );
        times.push(check);
    }
    println!("ten times the rows: {:.1} times the time", times[1] / times[0]);
    Ok(())
}
