use super::prelude::*;
use super::printing::ratio_numeral;
use super::record::Remark;
use super::{Verdict, symbol};

const ANY: Reference = Reference::MECHANICS;

fn line(sheet: &mut Sheet, def: Def, expr: Expr) -> (String, String) {
    let var = sheet.step(def, expr, ANY);
    let worked = sheet.worked(var).unwrap();
    (worked.formula.plain(sheet), worked.numbers.plain(sheet))
}

fn numbers(sheet: &mut Sheet, values: [f64; 3]) -> [Var; 3] {
    let mut symbols = ["a", "b", "c"].into_iter();
    values.map(|value| sheet.input_in(ratio(symbols.next().unwrap(), ""), value, Domain::Any))
}

#[test]
fn brackets_follow_from_precedence() {
    let sheet = &mut Sheet::default();
    let [a, b, c] = numbers(sheet, [4.0, 2.0, -3.0]);
    for (expr, formula, substituted) in [
        ((a + b) * c, "(a+b)*c", "(4+2)*(-3)"),
        (a - (b + c), "a-(b+c)", "4-(2+(-3))"),
        (c.squared(), "c^2", "(-3)^2"),
        (-a.squared(), "-(a^2)", "-(4^2)"),
        (a / (b * c), "a/(b*c)", "4/(2*(-3))"),
        (a.pow(b).pow(c), "(a^b)^c", "(4^2)^(-3)"),
    ] {
        assert_eq!(line(sheet, ratio("x", ""), expr), (formula.into(), substituted.into()));
    }
}

#[test]
fn unit_factors_are_printed() {
    let sheet = &mut Sheet::default();
    let (stress, area) = (sheet.input(mpa("F", ""), 250.0), sheet.input(mm2("A", ""), 2000.0));
    let force = sheet.input(kn("P", ""), 40e3);
    assert_eq!(line(sheet, kn("x", ""), stress * area).1, "250*2000*10^(-3)");
    assert_eq!(line(sheet, kn("x", ""), force + stress * area).1, "40+250*2000*10^(-3)");
    assert_eq!(line(sheet, mm("x", ""), sqrt(force / stress)).1, "sqrt(40/250*10^3)");
    assert_eq!(line(sheet, ratio("x", ""), 1.0 - force / (stress * area)).1, "1-40/(250*2000)*10^3");
    let angle = sheet.input(deg("θ", ""), 30f64.to_radians());
    assert_eq!(line(sheet, ratio("x", ""), sin(angle)), ("sin(theta)".into(), "sin((30*pi/180))".into()));
}

#[test]
fn an_empirical_formula_states_its_units() {
    let sheet = &mut Sheet::default();
    let force = sheet.input(kn("P", ""), 4e3);
    let result = sheet.step(mm("x", ""), sqrt(Expr::from(force).number_in(unit::KN)).taken_as(unit::M), ANY);
    assert_eq!(result.value(), 2000.0);
    assert_eq!(sheet.worked(result).unwrap().numbers.plain(sheet), "sqrt(4)*10^3");
}

#[test]
fn a_small_difference_gets_more_digits() {
    let sheet = &mut Sheet::default();
    let [a, b, _] = numbers(sheet, [1_000.123_456_7, 1_000.012_345_6, 0.0]);
    assert_eq!(line(sheet, ratio("x", ""), a - b).1, "1000.123-1000.012");
}

#[test]
fn a_comparison_is_true_as_printed() {
    let sheet = &mut Sheet::default();
    let [a, ..] = numbers(sheet, [0.673_004_123, 0.0, 0.0]);
    let worked = &sheet.worked_condition(&a.at_most(0.673))[0];
    assert_eq!((worked.left.result.digits.as_str(), worked.relation.sign()), ("0.673004", ">"));
    assert_eq!(ratio_numeral(1.000_04).digits, "1.00004");
    assert_eq!(ratio_numeral(0.926_6).digits, "0.927");
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "dimensions do not agree")]
fn a_length_cannot_be_added_to_a_force() {
    let sheet = &mut Sheet::default();
    let (length, force) = (sheet.input(mm("L", ""), 1.0), sheet.input(kn("P", ""), 1.0));
    sheet.step(mm("x", ""), length + force, ANY);
}

#[test]
fn a_failure_never_passes() {
    let failures: [fn(Var, Var) -> Expr; 4] =
        [|one, zero| one / zero, |_, zero| zero / zero, |one, _| sqrt(-one), |one, _| min(0.5, sqrt(-one))];
    for failure in failures {
        let sheet = &mut Sheet::default();
        let [one, zero, _] = numbers(sheet, [1.0, 0.0, 0.0]);
        sheet.verify("".into(), None, failure(one, zero), ANY);
        assert_eq!(sheet.verdict(), Verdict::NotCovered);
    }
}

#[test]
fn the_worse_method_gives_the_verdict() {
    for (gkt, verdict) in [(1.0, Verdict::Adequate), (1.0001, Verdict::Inadequate)] {
        let sheet = &mut Sheet::default();
        assert_eq!(sheet.verdict(), Verdict::StrengthsOnly);
        sheet.both(|sheet, method| sheet.verify("".into(), None, method.pick(0.9, gkt), ANY));
        assert_eq!((sheet.verdict(), sheet.ratio(Method::Ydkt)), (verdict, Some(0.9)));
        sheet.require("", number(2.0).at_most(1.0), ANY);
        assert_eq!(sheet.verdict(), Verdict::Inadequate);
    }
}

#[test]
fn a_branch_not_taken_may_be_undefined() {
    let sheet = &mut Sheet::default();
    let [zero, ..] = numbers(sheet, [0.0; 3]);
    let x = sheet.choose(ratio("x", "")).when(zero.above(0.0), 1.0 / zero, ANY).otherwise(7.0, ANY);
    assert_eq!(x.value(), 7.0);
    assert!(sheet.remarks(Remark::NotCovered).is_empty());
}

#[test]
fn a_search_leaves_no_trace() {
    let sheet = &mut Sheet::default();
    let root = sheet.search(&ratio("x", ""), 0.0, 2.0, |sheet, x| sheet.guard("", x.squared().at_most(2.0)));
    assert!((root - 2f64.sqrt()).abs() < 1e-11);
    assert!(sheet.lines().is_empty() && sheet.quantities().is_empty());
}

#[test]
fn symbols_have_flat_and_ascii_forms() {
    assert_eq!(symbol::tagged("F_crl", "w"), "F_crl,w");
    assert_eq!(symbol::tagged("y^2", "3"), "y_3^2");
    assert_eq!(symbol::flat("K_x L_x"), "KxLx");
    assert_eq!(["F_e", "λ_c", "k_φfe", "F_crl,w"].map(symbol::identifier), ["Fe", "lambda_c", "k_phi_fe", "Fcrl_w"]);
}
