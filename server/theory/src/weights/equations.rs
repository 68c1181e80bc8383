//! The least solution of equations `x = f(x)`, where each `f` is a sum of products with no negative coefficient.
//!
//! Iterating from 0 creeps towards it, and cutting that short would lose weight. Newton's method from 0 goes to the
//! same solution, gains at least a bit with each step, and solves linear equations in one.
//!
//! Cost: cubic in the number of unknowns, for each step. Source: Etessami and Yannakakis (2009).

/// The solution is infinite.
#[derive(Clone, Copy, Debug)]
pub(super) struct Diverges;

const MOST_STEPS: usize = 200;
/// A few roundings.
const PRECISION: f64 = 4.0 * f64::EPSILON;

/// `coefficient × x[factors[0]] × …`, a part of the right side for `unknown`.
pub(super) struct Term {
    pub(super) unknown: usize,
    pub(super) coefficient: f64,
    pub(super) factors: Vec<usize>,
}

pub(super) type Matrix = Vec<Vec<f64>>;

pub(super) fn least_solution(count: usize, terms: &[Term]) -> Result<Vec<f64>, Diverges> {
    let mut x = vec![0.0; count];
    for _ in 0..MOST_STEPS {
        let (values, slopes) = evaluate(terms, &x);
        if values.iter().any(|value| !value.is_finite()) {
            return Err(Diverges);
        }
        let lacking: Vec<f64> = values.iter().zip(&x).map(|(value, x)| value - x).collect();
        if lacking.iter().zip(&values).all(|(lack, value)| lack.abs() <= PRECISION * value) {
            break;
        }
        for (x, row) in x.iter_mut().zip(sum_of_powers(slopes)?) {
            *x += row.iter().zip(&lacking).map(|(factor, lack)| factor * lack).sum::<f64>();
        }
    }
    Ok(x)
}

/// `f(x)`, and its derivatives.
fn evaluate(terms: &[Term], x: &[f64]) -> (Vec<f64>, Matrix) {
    let (mut values, mut slopes) = (vec![0.0; x.len()], vec![vec![0.0; x.len()]; x.len()]);
    for Term { unknown, coefficient, factors } in terms {
        let mut product_before = Vec::with_capacity(factors.len());
        let mut product = *coefficient;
        for &factor in factors {
            product_before.push(product);
            product *= x[factor];
        }
        values[*unknown] += product;
        let mut product_after = 1.0;
        for (&factor, before) in factors.iter().zip(product_before).rev() {
            slopes[*unknown][factor] += before * product_after;
            product_after *= x[factor];
        }
    }
    (values, slopes)
}

/// `I + M + M² + …`, which is `(I − M)⁻¹`: the weight of all paths between each two nodes. Each node in turn is
/// allowed as a stop on the way, as in Floyd and Warshall's algorithm.
pub(super) fn sum_of_powers(mut paths: Matrix) -> Result<Matrix, Diverges> {
    for stop in 0..paths.len() {
        let round_trip = paths[stop][stop];
        if round_trip.is_nan() || round_trip >= 1.0 {
            return Err(Diverges);
        }
        let onwards: Vec<f64> = paths[stop].iter().map(|weight| weight / (1.0 - round_trip)).collect();
        for row in paths.iter_mut().filter(|row| row[stop] != 0.0) {
            let to_stop = row[stop];
            for (weight, onward) in row.iter_mut().zip(&onwards) {
                *weight += to_stop * onward;
            }
        }
    }
    for (node, row) in paths.iter_mut().enumerate() {
        row[node] += 1.0;
    }
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn quadratic(square: f64, constant: f64) -> Result<Vec<f64>, Diverges> {
        let term = |coefficient, factors| Term { unknown: 0, coefficient, factors };
        least_solution(1, &[term(square, vec![0, 0]), term(constant, vec![])])
    }

    #[test]
    fn a_quadratic_has_its_smaller_root_a_double_one_or_none() {
        assert!((quadratic(0.6, 0.4).unwrap()[0] - 2.0 / 3.0).abs() < 1e-14);
        assert!((quadratic(0.5, 0.5).unwrap()[0] - 1.0).abs() < 1e-7);
        assert!(quadratic(0.6, 0.5).is_err());
    }
}
