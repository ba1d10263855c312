//! Converts the numbers of calls and of arrays to floats (GL 1.5 table 2.9).

pub trait Number: Copy + Into<f64> {
    fn to_f32(self) -> f32;
    /// An integer's whole range becomes 0 to 1, or −1 to 1 if it is signed.
    fn to_normalized(self) -> f32;
}

/// A table, because three divisions would be most of a `glColor3ub`.
static NORMALIZED_BYTES: [f32; 256] = {
    let (mut table, mut byte) = ([0.0; 256], 0);
    while byte < table.len() {
        table[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    table
};

macro_rules! numbers {
    ($($type:ty: |$value:ident| $normalized:expr;)*) => {$(
        impl Number for $type {
            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn to_normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )*};
}

numbers! {
    u8: |value| NORMALIZED_BYTES[usize::from(value)];
    i8: |value| (2.0 * f32::from(value) + 1.0) / 255.0;
    u16: |value| f32::from(value) / 65535.0;
    i16: |value| (2.0 * f32::from(value) + 1.0) / 65535.0;
    u32: |value| (f64::from(value) / f64::from(u32::MAX)) as f32;
    i32: |value| ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32;
    f32: |value| value;
    f64: |value| value as f32;
}

#[inline(always)]
pub fn floats<T: Number, const N: usize>(values: [T; N]) -> [f32; N] {
    values.map(T::to_f32)
}

#[inline(always)]
pub fn normalized<T: Number, const N: usize>(values: [T; N]) -> [f32; N] {
    values.map(T::to_normalized)
}
