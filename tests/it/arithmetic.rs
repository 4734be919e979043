//! A pocket calculator that shares no code with the program.

pub fn evaluate(text: &str) -> f64 {
    let mut calculator = Calculator { rest: text };
    let value = calculator.sum();
    assert!(calculator.rest.is_empty(), "cannot read `{}` in `{text}`", calculator.rest);
    value
}

struct Calculator<'a> {
    rest: &'a str,
}

impl<'a> Calculator<'a> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|letter| !wanted(letter)).unwrap_or(self.rest.len()));
        taken
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.takes("-") { -self.product() } else { self.product() };
        loop {
            match () {
                _ if self.takes("+") => value += self.product(),
                _ if self.takes("-") => value -= self.product(),
                _ => return value,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match () {
                _ if self.takes("*") => value *= self.power(),
                _ if self.takes("/") => value /= self.power(),
                _ => return value,
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.takes("^") { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        let name = self.take_while(|letter| letter.is_ascii_lowercase());
        if name == "pi" {
            return std::f64::consts::PI;
        } else if !self.takes("(") {
            return self.take_while(|letter| letter.is_ascii_digit() || letter == '.').parse().unwrap();
        }
        let mut arguments = vec![self.sum()];
        while self.takes(", ") {
            arguments.push(self.sum());
        }
        assert!(self.takes(")"));
        let first = arguments[0];
        match name {
            "" => first,
            "sqrt" => first.sqrt(),
            "abs" => first.abs(),
            "ln" => first.ln(),
            "exp" => first.exp(),
            "sin" => first.sin(),
            "cos" => first.cos(),
            "tan" => first.tan(),
            "asin" => first.asin(),
            "atan" => first.atan(),
            "min" => arguments.into_iter().fold(first, f64::min),
            "max" => arguments.into_iter().fold(first, f64::max),
            other => panic!("unknown function {other}"),
        }
    }
}

#[test]
fn the_calculator_follows_the_usual_precedence() {
    assert_eq!(evaluate("-2^2+12/2*3-(1-4)+min(sqrt(16), 10^(-1)*50)"), 21.0);
}
