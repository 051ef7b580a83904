//! Rationals that fit inline, which need neither GiNaC nor its lock. `None` means too long for that.

use crate::ffi::Handle;

/// A fraction in lowest terms with a positive denominator.
pub(crate) type Small = (i64, i64);

/// Below this, Euclid's few divisions beat the many shifts of Stein's algorithm.
const EUCLID_BELOW: u64 = 1 << 12;

#[inline]
pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    if a == 1 || b == 1 {
        return 1;
    }
    while b != 0 {
        (a, b) = (b, a % b);
        if b >= EUCLID_BELOW {
            return stein(a, b) as i64;
        }
    }
    a as i64
}

/// The least common multiple of two positive numbers, if it fits.
pub(crate) fn lcm(a: i64, b: i64) -> Option<i64> {
    (a / gcd(a, b)).checked_mul(b)
}

/// The different primes in a positive number, by trial division.
pub(crate) fn prime_factors(mut n: i64) -> Vec<i64> {
    let (mut primes, mut divisor) = (Vec::new(), 2);
    while divisor * divisor <= n {
        if n % divisor == 0 {
            primes.push(divisor);
        }
        while n % divisor == 0 {
            n /= divisor;
        }
        divisor += 1;
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// Euler's function.
pub(crate) fn totient(n: i64) -> i64 {
    prime_factors(n).into_iter().fold(n, |count, prime| count / prime * (prime - 1))
}

/// The gcd of two numbers that are not 0.
fn stein(mut a: u64, mut b: u64) -> u64 {
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}

/// The gcd. It is 1 where the true one does not fit.
pub(crate) fn wide_gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    loop {
        match (i64::try_from(a), i64::try_from(b)) {
            (Ok(a), Ok(b)) => return gcd(a, b).into(),
            (_, Ok(0)) => return i128::try_from(a).unwrap_or(1),
            _ => (a, b) = (b, a % b),
        }
    }
}

#[inline(always)]
pub(crate) fn add((a, b): Small, (c, d): Small) -> Option<Handle> {
    let wide = i128::from;
    let common = gcd(b, d);
    if common == 1 {
        return Handle::small(wide(a) * wide(d) + wide(c) * wide(b), wide(b) * wide(d));
    }
    let numer = wide(a) * wide(d / common) + wide(c) * wide(b / common);
    let cancel = gcd((numer % wide(common)) as i64, common);
    Handle::small(numer / wide(cancel), wide(b / common) * wide(d / cancel))
}

#[inline(always)]
pub(crate) fn multiply((a, b): Small, (c, d): Small) -> Option<Handle> {
    let wide = i128::from;
    if b == 1 && d == 1 {
        return Handle::small(wide(a) * wide(c), 1);
    }
    let (first, second) = (gcd(a, d), gcd(c, b));
    Handle::small(wide(a / first) * wide(c / second), wide(b / second) * wide(d / first))
}

/// The base is not 0.
pub(crate) fn power((a, b): Small, exponent: i64) -> Option<Handle> {
    let (a, b) = if exponent < 0 { (b * a.signum(), a.abs()) } else { (a, b) };
    let n = u32::try_from(exponent.unsigned_abs()).ok()?;
    Handle::small(a.checked_pow(n)?.into(), b.checked_pow(n)?.into())
}
