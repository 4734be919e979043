//! Lets rules be written as arithmetic: operators and methods over `Var`, `Expr` and numbers.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::condition::{Condition, Relation};
use super::expr::{Expr, Operator, Var, number, pow};

macro_rules! binary {
    ($left:ty, $right:ty) => {
        binary!($left, $right, Add, add, Add);
        binary!($left, $right, Sub, sub, Subtract);
        binary!($left, $right, Mul, mul, Multiply);
        binary!($left, $right, Div, div, Divide);
    };
    ($left:ty, $right:ty, $trait:ident, $method:ident, $operator:ident) => {
        impl $trait<$right> for $left {
            type Output = Expr;

            fn $method(self, right: $right) -> Expr {
                Expr::binary(Operator::$operator, self.into(), right.into())
            }
        }
    };
}

macro_rules! operand {
    ($($type:ty),*) => {$(
        binary!($type, Var);
        binary!($type, Expr);
        binary!($type, &Expr);
        binary!($type, f64);
        binary!(f64, $type);

        impl Neg for $type {
            type Output = Expr;

            fn neg(self) -> Expr {
                Expr::from(self).negated()
            }
        }
    )*};
}

operand!(Var, Expr, &Expr);

macro_rules! methods {
    ($type:ty, $receiver:ty) => {
        impl $type {
            pub fn pow(self: $receiver, exponent: impl Into<Expr>) -> Expr {
                pow(self, exponent)
            }

            pub fn squared(self: $receiver) -> Expr {
                self.pow(2.0)
            }

            pub fn cubed(self: $receiver) -> Expr {
                self.pow(3.0)
            }

            pub fn at_most(self: $receiver, limit: impl Into<Expr>) -> Condition {
                Condition::new(self.into(), Relation::AtMost, limit.into())
            }

            pub fn at_least(self: $receiver, limit: impl Into<Expr>) -> Condition {
                Condition::new(self.into(), Relation::AtLeast, limit.into())
            }

            pub fn below(self: $receiver, limit: impl Into<Expr>) -> Condition {
                Condition::new(self.into(), Relation::Below, limit.into())
            }

            pub fn above(self: $receiver, limit: impl Into<Expr>) -> Condition {
                Condition::new(self.into(), Relation::Above, limit.into())
            }
        }
    };
}

methods!(Var, Var);
methods!(Expr, &Expr);

impl Expr {
    /// The n-th root, printed as a power of 1/n.
    pub fn root(&self, n: f64) -> Expr {
        self.pow(number(1.0) / n)
    }

    pub fn between(&self, low: impl Into<Expr>, high: impl Into<Expr>) -> Condition {
        self.at_least(low).and(self.at_most(high))
    }
}
