//! Small functions and variables that stand in for what ES or WebGL lacks.

use super::super::linker::Result;
use super::super::tree::{FunctionId, Passing};
use super::super::types::Type;
use super::{Writer, check_length};

/// It has the program's types.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Helper {
    Holder(Type),
    /// A signature, and the types of the arguments.
    Adapter(usize, Vec<Type>),
    Noise(&'static str, Type),
    /// It has the global that it reads.
    Reader(usize),
    /// Each is different, so it has the count of the helpers before it.
    Partial(usize),
}

impl Writer<'_> {
    /// The name of a helper. `define` makes its text from that name, the first time.
    pub(super) fn helper(
        &mut self,
        helper: Helper,
        define: impl FnOnce(&mut Self, &str) -> String,
    ) -> Result<String> {
        if let Some(name) = self.used.helper_names.get(&helper) {
            return Ok(name.clone());
        }
        let name = format!("glassic_helper{}", self.used.helper_names.len());
        let text = define(self, &name);
        self.used.helpers += &text;
        self.used.helper_names.insert(helper, name.clone());
        check_length(&self.used.helpers).map(|()| name)
    }

    /// WebGL lets no array or structure be an operand of `?:` or the comma. So `NAME_put(value)` keeps one and
    /// gives a `bool`, and `NAME_take(bool)` gives it back.
    pub(super) fn holder(&mut self, of_type: Type) -> Result<String> {
        self.helper(Helper::Holder(of_type), |writer, name| {
            let held = writer.type_name(of_type);
            format!(
                "{held} {name};\n\
                 bool {name}_put({held} value) {{ {name} = value; return true; }}\n\
                 {held} {name}_take(bool is_put) {{ return {name}; }}\n"
            )
        })
    }

    /// A new global, for the value of a chain of operators so far.
    pub(super) fn partial(&mut self, of_type: Type) -> Result<String> {
        self.helper(Helper::Partial(self.used.helper_names.len()), |writer, name| {
            writer.declarator(of_type, name) + ";\n"
        })
    }

    /// A function that calls another, and converts the integers that it leaves in its `out` parameters.
    pub(super) fn adapter(&mut self, id: FunctionId, given: Vec<Type>) -> Result<String> {
        let (unit, callee) = (self.unit, self.callee(id)?);
        let function = &unit.tree()[id];
        self.helper(Helper::Adapter(unit.signature(id), given.clone()), |writer, name| {
            let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
            let (mut before, mut after) = (String::new(), String::new());
            for (nth, (parameter, of_type)) in function.parameters.iter().zip(given).enumerate() {
                let (own, outer) = (unit.program_type(parameter.of_type), writer.type_name(of_type));
                parameters.push(format!("{}{outer} p{nth}", parameter.passing.qualifier()));
                arguments.push(format!("{}{nth}", if own == of_type { "p" } else { "t" }));
                if own != of_type {
                    before += &format!("{} t{nth}; ", writer.type_name(own));
                    after += &format!("p{nth} = {outer}(t{nth}); ");
                }
            }
            let result = writer.type_name(unit.program_type(function.result));
            if result != "void" {
                (before, after) = (format!("{before}{result} result = "), after + "return result; ");
            }
            format!(
                "{result} {name}({}) {{ {before}{callee}({}); {after}}}\n",
                parameters.join(", "),
                arguments.join(", ")
            )
        })
    }

    /// ES has no noise functions. They give zero there, as they do in Mesa, and by definition since GLSL 4.40.
    pub(super) fn noise(&mut self, function: &'static str, argument: Type, result: Type) -> Result<String> {
        self.helper(Helper::Noise(function, argument), |writer, name| {
            let [argument, result] = [argument, result].map(|of_type| writer.type_name(of_type));
            format!(
                "{result} {name}({argument} x) {{\n\
                 #ifdef GL_ES\nreturn {result}(0.0);\n#else\nreturn {function}(x);\n#endif\n}}\n"
            )
        })
    }
}

impl Passing {
    pub(super) fn qualifier(self) -> &'static str {
        match self {
            Self::In | Self::ConstIn => "",
            Self::Out => "out ",
            Self::InOut => "inout ",
        }
    }
}
