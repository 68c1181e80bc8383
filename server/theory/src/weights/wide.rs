//! Numbers that do not underflow. The probability of a sentence of 200 words is far below the smallest `f64`.

use std::fmt;
use std::ops::{Add, AddAssign, Mul};

/// 2²⁵⁶, the unit of the exponent. It is so large that most sums and products leave the exponent alone.
const STEP: f64 = f64::from_bits((1023 + 256) << 52);

/// A number that is not negative: `mantissa × STEP^exponent`. Unless it is 0, the mantissa is within a step of 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wide {
    mantissa: f64,
    exponent: i32,
}

impl Wide {
    pub(crate) const ZERO: Wide = Wide { mantissa: 0.0, exponent: 0 };
    pub(crate) const ONE: Wide = Wide { mantissa: 1.0, exponent: 0 };

    pub(crate) fn new(value: f64) -> Self {
        Self::scaled(value.min(f64::MAX), 0)
    }

    pub(crate) fn from_logarithm(logarithm: f64) -> Self {
        if logarithm == f64::NEG_INFINITY {
            return Self::ZERO;
        }
        let exponent = (logarithm / STEP.ln()).round();
        Self::scaled((logarithm - exponent * STEP.ln()).exp(), exponent as i32)
    }

    #[inline]
    fn scaled(mut mantissa: f64, mut exponent: i32) -> Self {
        while mantissa < 1.0 / STEP && mantissa > 0.0 {
            (mantissa, exponent) = (mantissa * STEP, exponent.saturating_sub(1));
        }
        while mantissa > STEP {
            (mantissa, exponent) = (mantissa / STEP, exponent.saturating_add(1));
        }
        Self { mantissa, exponent }
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// This as a share of `whole`.
    pub(crate) fn share_of(self, whole: Wide) -> f64 {
        if self.is_zero() {
            0.0
        } else {
            self.mantissa / whole.mantissa * STEP.powi(self.exponent.saturating_sub(whole.exponent))
        }
    }
}

impl Mul for Wide {
    type Output = Wide;

    #[inline]
    fn mul(self, other: Wide) -> Wide {
        Wide::scaled(self.mantissa * other.mantissa, self.exponent.saturating_add(other.exponent))
    }
}

impl Add for Wide {
    type Output = Wide;

    #[inline]
    fn add(self, other: Wide) -> Wide {
        if self.exponent == other.exponent {
            return Wide::scaled(self.mantissa + other.mantissa, self.exponent);
        }
        let (larger, smaller) = if other.is_zero() || (self.exponent > other.exponent && !self.is_zero()) {
            (self, other)
        } else {
            (other, self)
        };
        if smaller.is_zero() {
            return larger;
        }
        Wide::scaled(
            larger.mantissa + smaller.mantissa * STEP.powi(smaller.exponent.saturating_sub(larger.exponent)),
            larger.exponent,
        )
    }
}

impl AddAssign for Wide {
    #[inline]
    fn add_assign(&mut self, other: Wide) {
        *self = *self + other;
    }
}

/// With ten significant digits at most, as in `0.0125` or `3.2e-417`.
impl fmt::Display for Wide {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let of_steps = f64::from(self.exponent) * STEP.log10();
        let written = format!("{:.9e}", self.mantissa * 10f64.powf(of_steps.fract()));
        let (digits, power) = written.split_once('e').ok_or(fmt::Error)?;
        let power = power.parse::<i64>().map_err(|_| fmt::Error)? + of_steps.trunc() as i64;
        let scientific = format!("{}e{power}", digits.trim_end_matches('0').trim_end_matches('.'));
        match scientific.parse::<f64>() {
            Ok(value) if (-4..10).contains(&power) => write!(f, "{value}"),
            _ => f.write_str(&scientific),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_and_sums_keep_their_digits_far_below_the_smallest_float() {
        let tiny = (0..500).fold(Wide::ONE, |product, _| product * Wide::new(0.01));
        assert_eq!((tiny + tiny * Wide::new(0.5) + Wide::ZERO).to_string(), "1.5e-1000");
        assert_eq!((Wide::new(0.1) + Wide::new(0.2) + tiny).to_string(), "0.3");
        assert_eq!(Wide::from_logarithm(-1000.0 * 10f64.ln()).to_string(), "1e-1000");
    }
}
