//! A NURBS renderer's properties by their GLU names. Every value is a float, even an enum.

use crate::abi::prelude::*;
use crate::glu::nurbs::{DisplayMode, Method, Mode, NurbsError, Properties};

const GLU_NURBS_MODE: GLenum = 100160;
const GLU_AUTO_LOAD_MATRIX: GLenum = 100200;
const GLU_CULLING: GLenum = 100201;
const GLU_PARAMETRIC_TOLERANCE: GLenum = 100202;
const GLU_SAMPLING_TOLERANCE: GLenum = 100203;
const GLU_DISPLAY_MODE: GLenum = 100204;
const GLU_SAMPLING_METHOD: GLenum = 100205;
const GLU_U_STEP: GLenum = 100206;
const GLU_V_STEP: GLenum = 100207;

const MODES: [(GLenum, Mode); 2] = [(100161, Mode::Tessellator), (100162, Mode::Renderer)];
const DISPLAY_MODES: [(GLenum, DisplayMode); 3] =
    [(100012, DisplayMode::Fill), (100240, DisplayMode::OutlinePolygon), (100241, DisplayMode::OutlinePatch)];
const METHODS: [(GLenum, Method); 5] = [
    (100208, Method::ObjectParametricError),
    (100209, Method::ObjectPathLength),
    (100215, Method::PathLength),
    (100216, Method::ParametricError),
    (100217, Method::DomainDistance),
];

fn choice<T: Copy>(choices: &[(GLenum, T)], value: GLfloat) -> Option<T> {
    choices.iter().find(|(name, _)| *name as GLfloat == value).map(|&(_, choice)| choice)
}

fn name_of<T: PartialEq>(choices: &[(GLenum, T)], chosen: T) -> GLfloat {
    choices.iter().find(|(_, choice)| *choice == chosen).map_or(0.0, |&(name, _)| name as GLfloat)
}

pub fn set_property(properties: &mut Properties, name: GLenum, value: GLfloat) -> Result<(), NurbsError> {
    use NurbsError::{InvalidEnum, InvalidValue};
    match name {
        GLU_NURBS_MODE => properties.mode = choice(&MODES, value).ok_or(InvalidEnum)?,
        GLU_DISPLAY_MODE => properties.display_mode = choice(&DISPLAY_MODES, value).ok_or(InvalidValue)?,
        GLU_SAMPLING_METHOD => properties.method = choice(&METHODS, value).ok_or(InvalidValue)?,
        GLU_AUTO_LOAD_MATRIX => properties.loads_view = value != 0.0,
        GLU_CULLING => properties.culls = value != 0.0,
        GLU_PARAMETRIC_TOLERANCE => properties.parametric_tolerance = value,
        GLU_SAMPLING_TOLERANCE => properties.sampling_tolerance = value,
        GLU_U_STEP | GLU_V_STEP => properties.step_rates[(name - GLU_U_STEP) as usize] = value.max(0.0),
        _ => return Err(InvalidEnum),
    }
    Ok(())
}

pub fn property(properties: &Properties, name: GLenum) -> Result<GLfloat, NurbsError> {
    Ok(match name {
        GLU_NURBS_MODE => name_of(&MODES, properties.mode),
        GLU_DISPLAY_MODE => name_of(&DISPLAY_MODES, properties.display_mode),
        GLU_SAMPLING_METHOD => name_of(&METHODS, properties.method),
        GLU_AUTO_LOAD_MATRIX => properties.loads_view.into(),
        GLU_CULLING => properties.culls.into(),
        GLU_PARAMETRIC_TOLERANCE => properties.parametric_tolerance,
        GLU_SAMPLING_TOLERANCE => properties.sampling_tolerance,
        GLU_U_STEP | GLU_V_STEP => properties.step_rates[(name - GLU_U_STEP) as usize],
        _ => return Err(NurbsError::InvalidEnum),
    })
}
