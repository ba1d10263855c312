//! The table of shader and program objects. One that is deleted lives on while something needs it.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Executable, VariableType};
use crate::base::names::Names;
use crate::model::glsl::{Stage, Translation};
use crate::model::handles::Naming;
use crate::{Error, Result};

#[derive(Debug)]
pub struct ShaderObject {
    pub stage: Stage,
    pub source: Vec<u8>,
    /// The translation, if the last compilation succeeded.
    pub compiled: Option<Arc<Translation>>,
}

#[derive(Debug, Default)]
pub struct ProgramObject {
    pub shaders: Vec<u32>,
    /// The locations that attributes are to get in the next link.
    pub bindings: BTreeMap<String, u32>,
    /// The executable, if the last link succeeded.
    pub linked: Option<Arc<Executable>>,
    pub is_valid: bool,
}

#[derive(Debug)]
pub enum Contents {
    Shader(ShaderObject),
    Program(ProgramObject),
}

#[derive(Debug)]
pub struct Object {
    pub contents: Contents,
    pub log: String,
    pub is_deleted: bool,
    /// The programs that a shader is attached to, or the contexts that use a program.
    holders: u32,
}

const NO_OBJECT: Error = Error::value("there is no shader or program of that name");
const NO_SHADER: Error = Error::operation("the name is a program's, not a shader's");
const NO_PROGRAM: Error = Error::operation("the name is a shader's, not a program's");

impl Object {
    pub fn shader(&self) -> Result<&ShaderObject> {
        if let Contents::Shader(shader) = &self.contents { Ok(shader) } else { Err(NO_SHADER) }
    }

    pub fn shader_mut(&mut self) -> Result<&mut ShaderObject> {
        if let Contents::Shader(shader) = &mut self.contents { Ok(shader) } else { Err(NO_SHADER) }
    }

    pub fn program(&self) -> Result<&ProgramObject> {
        if let Contents::Program(program) = &self.contents { Ok(program) } else { Err(NO_PROGRAM) }
    }

    pub fn program_mut(&mut self) -> Result<&mut ProgramObject> {
        if let Contents::Program(program) = &mut self.contents { Ok(program) } else { Err(NO_PROGRAM) }
    }
}

/// A variable's name, its type, and how many elements it has.
pub type ActiveVariable<'a> = (&'a str, VariableType, usize);

impl ProgramObject {
    pub fn active_attributes(&self) -> Vec<ActiveVariable<'_>> {
        let attributes = self.linked.iter().flat_map(|executable| &executable.attributes);
        attributes.map(|attribute| (attribute.name.as_str(), attribute.kind, 1)).collect()
    }

    pub fn active_uniforms(&self) -> Vec<ActiveVariable<'_>> {
        let uniforms = self.linked.iter().flat_map(|executable| &executable.uniforms);
        uniforms.map(|uniform| (uniform.name.as_str(), uniform.kind, uniform.len)).collect()
    }

    pub fn executable(&self) -> Result<&Arc<Executable>> {
        self.linked.as_ref().ok_or(Error::operation("the program has not been linked successfully"))
    }
}

/// Shaders and programs have one space of names.
#[derive(Debug, Default)]
pub struct ProgramObjects {
    names: Names,
    objects: FxHashMap<u32, Object>,
}

impl ProgramObjects {
    pub fn create_shader(&mut self, stage: Stage, naming: Naming) -> Result<u32> {
        self.create(Contents::Shader(ShaderObject { stage, source: Vec::new(), compiled: None }), naming)
    }

    pub fn create_program(&mut self, naming: Naming) -> Result<u32> {
        self.create(Contents::Program(ProgramObject::default()), naming)
    }

    fn create(&mut self, contents: Contents, naming: Naming) -> Result<u32> {
        let name = naming(&mut self.names, 1).ok_or(Error::memory("no name is free"))?;
        self.objects.insert(name, Object { contents, log: String::new(), is_deleted: false, holders: 0 });
        Ok(name)
    }

    pub fn get(&self, name: u32) -> Result<&Object> {
        self.objects.get(&name).ok_or(NO_OBJECT)
    }

    pub fn get_mut(&mut self, name: u32) -> Result<&mut Object> {
        self.objects.get_mut(&name).ok_or(NO_OBJECT)
    }

    /// The name has to be a shader's.
    pub fn get_shader(&self, name: u32) -> Result<&Object> {
        let object = self.get(name)?;
        object.shader()?;
        Ok(object)
    }

    /// The name has to be a program's.
    pub fn get_program(&self, name: u32) -> Result<&Object> {
        let object = self.get(name)?;
        object.program()?;
        Ok(object)
    }

    pub fn attach(&mut self, program: u32, shader: u32) -> Result {
        self.get(program)?.program()?;
        self.get(shader)?.shader()?;
        let attached = &mut self.get_mut(program)?.program_mut()?.shaders;
        Error::operation("the shader is attached already").unless(!attached.contains(&shader))?;
        attached.push(shader);
        self.hold(shader);
        Ok(())
    }

    pub fn detach(&mut self, program: u32, shader: u32) -> Result {
        self.get(program)?.program()?;
        self.get(shader)?.shader()?;
        let attached = &mut self.get_mut(program)?.program_mut()?.shaders;
        let place = attached.iter().position(|&name| name == shader);
        attached.remove(place.ok_or(Error::operation("the shader is not attached"))?);
        self.release(shader);
        Ok(())
    }

    pub fn delete(&mut self, name: u32) -> Result {
        self.get_mut(name)?.is_deleted = true;
        self.remove_if_unneeded(name);
        Ok(())
    }

    /// Keeps an object until it is released.
    pub fn hold(&mut self, name: u32) {
        self.objects.entry(name).and_modify(|object| object.holders += 1);
    }

    pub fn release(&mut self, name: u32) {
        self.objects.entry(name).and_modify(|object| object.holders -= 1);
        self.remove_if_unneeded(name);
    }

    fn remove_if_unneeded(&mut self, name: u32) {
        if self.objects.get(&name).is_some_and(|object| object.is_deleted && object.holders == 0) {
            self.names.remove(name..=name);
            if let Some(Object { contents: Contents::Program(program), .. }) = self.objects.remove(&name) {
                program.shaders.into_iter().for_each(|shader| self.release(shader));
            }
        }
    }
}
