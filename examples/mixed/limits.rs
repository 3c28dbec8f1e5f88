//! The limits of a small service.

pub const MASK: u8 = 0xFF_u8;
pub const SCALE: f32 = 2.55e2;
pub const HOST: &[u8] = b"localhost";
