//! Floats of 16, 11 and 10 bits, which differ only in their sign and the length of their mantissa, and
//! colours with a shared exponent.

use glam::{UVec3, Vec3};

/// The exponent of infinity, in five bits.
const LAST_EXPONENT: u32 = 31;
const BIAS: i32 = 15;
const HALF_SIGN: u32 = 0x8000;
/// The shift and the length of the mantissa, for red, green and blue.
const PACKED_FLOATS: [(u32, u32); 3] = [(0, 6), (11, 6), (22, 5)];
const SHARED_MANTISSA: u32 = 9;

fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits((exponent + 127).cast_unsigned() << 23)
}

/// The logarithm of a positive number, rounded down.
fn exponent_of(value: f32) -> i32 {
    (value.to_bits() >> 23 & 0xff).cast_signed() - 127
}

fn decode(bits: u32, mantissa: u32) -> f32 {
    let (exponent, fraction) = (bits >> mantissa & LAST_EXPONENT, bits & ((1 << mantissa) - 1));
    let step = power_of_two(exponent.max(1).cast_signed() - BIAS - mantissa.cast_signed());
    match exponent {
        0 => fraction as f32 * step,
        LAST_EXPONENT if fraction == 0 => f32::INFINITY,
        LAST_EXPONENT => f32::NAN,
        _ => (fraction | 1 << mantissa) as f32 * step,
    }
}

/// A negative number becomes 0, and one that is too large the greatest finite one.
fn encode(value: f32, mantissa: u32) -> u32 {
    let infinity = LAST_EXPONENT << mantissa;
    if value.is_nan() || value == f32::INFINITY {
        return infinity | u32::from(value.is_nan());
    }
    let value = value.clamp(0.0, power_of_two(BIAS + 1));
    let exponent = exponent_of(value).max(1 - BIAS);
    // The leading bit of the steps carries into the exponent.
    let steps = (value * power_of_two(mantissa.cast_signed() - exponent)).round_ties_even() as u32;
    (((exponent + BIAS - 1).cast_unsigned() << mantissa) + steps).min(infinity - 1)
}

pub fn from_half(bits: u32) -> f32 {
    if bits & HALF_SIGN == 0 { decode(bits, 10) } else { -decode(bits, 10) }
}

pub fn to_half(value: f32) -> u32 {
    encode(value.abs(), 10) | if value.is_sign_negative() { HALF_SIGN } else { 0 }
}

pub fn from_packed_floats(bits: u32) -> Vec3 {
    PACKED_FLOATS.map(|(shift, mantissa)| decode(bits >> shift, mantissa)).into()
}

pub fn to_packed_floats(color: Vec3) -> u32 {
    let fields = color.to_array().into_iter().zip(PACKED_FLOATS);
    fields.fold(0, |bits, (value, (shift, mantissa))| bits | encode(value, mantissa) << shift)
}

fn shared_step(exponent: u32) -> f32 {
    power_of_two(exponent.cast_signed() - BIAS - SHARED_MANTISSA.cast_signed())
}

pub fn from_shared_exponent(bits: u32) -> Vec3 {
    let steps = (UVec3::splat(bits) >> (UVec3::new(0, 1, 2) * SHARED_MANTISSA)) % (1 << SHARED_MANTISSA);
    steps.as_vec3() * shared_step(bits >> (3 * SHARED_MANTISSA))
}

pub fn to_shared_exponent(color: Vec3) -> u32 {
    const MAX_STEPS: u32 = (1 << SHARED_MANTISSA) - 1;
    let greatest = MAX_STEPS as f32 * shared_step(LAST_EXPONENT);
    let color = color.map(|value| if value > 0.0 { value.min(greatest) } else { 0.0 });
    let steps = |exponent: u32| (color / shared_step(exponent) + 0.5).as_uvec3();
    let least = (exponent_of(color.max_element()) + 1 + BIAS).max(0).cast_unsigned();
    let exponent = least + u32::from(steps(least).max_element() > MAX_STEPS);
    (steps(exponent) << (UVec3::new(0, 1, 2) * SHARED_MANTISSA)).element_sum()
        | exponent << (3 * SHARED_MANTISSA)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_have_their_known_values_and_all_come_back() {
        let known = [(0x3c00, 1.0), (0xc000, -2.0), (0x7bff, 65504.0), (1, 2f32.powi(-24))];
        assert_eq!(known.map(|(bits, _)| (bits, from_half(bits))), known);
        assert!((0..=0xffff).all(|bits| from_half(bits).is_nan() || to_half(from_half(bits)) == bits));
    }

    #[test]
    fn packed_floats_have_no_sign_and_stay_finite() {
        let color = from_packed_floats(to_packed_floats(Vec3::new(-1.0, 0.75, 1e9)));
        assert_eq!(color, Vec3::new(0.0, 0.75, 64512.0));
    }

    #[test]
    fn the_shared_exponent_follows_the_largest_component_after_rounding() {
        assert_eq!(to_shared_exponent(Vec3::new(1.0, 0.5, 0.0)), 16 << 27 | 128 << 9 | 256);
        assert_eq!(from_shared_exponent(to_shared_exponent(Vec3::new(0.9999, -1.0, f32::NAN))), Vec3::X);
        assert_eq!(from_shared_exponent(to_shared_exponent(Vec3::INFINITY)), Vec3::splat(65408.0));
    }
}
