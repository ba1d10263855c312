//! The types of the language (GLSL 1.20, section 4.1).

use std::collections::HashMap;
use std::sync::Arc;

use crate::model::texture_target::TextureTarget;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Bool,
    Int,
    Float,
}

/// A scalar, a vector or a matrix. Only a matrix has more than one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Basic {
    pub scalar: Scalar,
    pub columns: u8,
    pub rows: u8,
}

impl Basic {
    pub fn components(self) -> usize {
        usize::from(self.columns * self.rows)
    }

    pub fn is_scalar(self) -> bool {
        self.rows == 1
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }

    /// A square matrix has its short name.
    pub fn name(self) -> String {
        let (scalar, prefix) = match self.scalar {
            Scalar::Bool => ("bool", "b"),
            Scalar::Int => ("int", "i"),
            Scalar::Float => ("float", ""),
        };
        match (self.columns, self.rows) {
            (_, 1) => scalar.to_owned(),
            (1, rows) => format!("{prefix}vec{rows}"),
            (columns, rows) if columns == rows => format!("mat{rows}"),
            (columns, rows) => format!("mat{columns}x{rows}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub target: TextureTarget,
    pub is_shadow: bool,
}

/// How the names of samplers and lookups spell each target.
pub const TARGETS: [(&str, TextureTarget); 5] = [
    ("1D", TextureTarget::Texture1D),
    ("2DRect", TextureTarget::Rectangle),
    ("2D", TextureTarget::Texture2D),
    ("3D", TextureTarget::Texture3D),
    ("Cube", TextureTarget::CubeMap),
];

impl Sampler {
    pub fn name(self) -> String {
        let target = TARGETS.iter().find(|(_, target)| *target == self.target).map_or("", |(name, _)| name);
        format!("sampler{target}{}", if self.is_shadow { "Shadow" } else { "" })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Element {
    Void,
    Basic(Basic),
    Sampler(Sampler),
    /// An index into [`Structures`].
    Structure(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Length {
    /// It is no array.
    Single,
    /// An array that was declared with `[]`.
    Open,
    Fixed(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub element: Element,
    pub length: Length,
}

impl Type {
    pub const VOID: Self = Self::single(Element::Void);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const FLOAT: Self = Self::floats(1);

    pub const fn single(element: Element) -> Self {
        Self { element, length: Length::Single }
    }

    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self::single(Element::Basic(Basic { scalar, columns: 1, rows }))
    }

    pub const fn floats(rows: u8) -> Self {
        Self::vector(Scalar::Float, rows)
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self::single(Element::Basic(Basic { scalar: Scalar::Float, columns, rows }))
    }

    /// `name` has to be one of the keywords that [`classify`](super::words::classify) calls a type.
    pub fn of_keyword(name: &str) -> Self {
        let digit = |digit: u8| digit - b'0';
        match *name.as_bytes() {
            [b'v', b'e', b'c', rows] => Self::floats(digit(rows)),
            [b'i', b'v', b'e', b'c', rows] => Self::vector(Scalar::Int, digit(rows)),
            [b'b', b'v', b'e', b'c', rows] => Self::vector(Scalar::Bool, digit(rows)),
            [b'm', b'a', b't', size] => Self::matrix(digit(size), digit(size)),
            [b'm', b'a', b't', columns, b'x', rows] => Self::matrix(digit(columns), digit(rows)),
            _ if name == "bool" => Self::BOOL,
            _ if name == "int" => Self::INT,
            _ if name == "float" => Self::FLOAT,
            _ => TARGETS.iter().find(|(spelling, _)| name.contains(spelling)).map_or(
                Self::VOID,
                |&(_, target)| {
                    Self::single(Element::Sampler(Sampler { target, is_shadow: name.ends_with("Shadow") }))
                },
            ),
        }
    }

    pub fn is_array(self) -> bool {
        self.length != Length::Single
    }

    pub fn is_aggregate(self) -> bool {
        self.is_array() || matches!(self.element, Element::Structure(_))
    }

    pub fn basic(self) -> Option<Basic> {
        match (self.element, self.length) {
            (Element::Basic(basic), Length::Single) => Some(basic),
            _ => None,
        }
    }

    pub fn element_type(self) -> Self {
        Self::single(self.element)
    }

    /// How many elements it has, which is 1 if it is no array.
    pub fn count(self) -> usize {
        if let Length::Fixed(length) = self.length { length as usize } else { 1 }
    }

    /// What an implicit conversion makes of it: integers become floats (section 4.1.10).
    pub fn converted(self) -> Self {
        match self.basic() {
            Some(Basic { scalar: Scalar::Int, rows, .. }) => Self::floats(rows),
            _ => self,
        }
    }

    pub fn converts_to(self, wanted: Self) -> bool {
        self == wanted || self.converted() == wanted
    }
}

/// How much a type holds. The numbers saturate.
#[derive(Clone, Copy, Debug, Default)]
pub struct Size {
    /// A sampler counts as one.
    pub components: usize,
    pub samplers: usize,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Arc<str>,
    pub of_type: Type,
    /// The size of the fields before it.
    pub offset: Size,
}

#[derive(Clone, Debug, Default)]
pub struct Structure {
    /// It is empty for a structure without a name.
    pub name: Arc<str>,
    pub fields: Vec<Field>,
    /// How many structures deep it is.
    pub depth: usize,
    places: HashMap<Arc<str>, u32>,
    size: Size,
}

impl Structure {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), depth: 1, ..Self::default() }
    }

    pub fn place_of(&self, field: &str) -> Option<u32> {
        self.places.get(field).copied()
    }

    pub fn add_field(&mut self, name: &str, of_type: Type, structures: &Structures) {
        let (name, size) = (Arc::<str>::from(name), structures.size(of_type));
        self.places.insert(Arc::clone(&name), self.fields.len() as u32);
        self.fields.push(Field { name, of_type, offset: self.size });
        self.size.components = self.size.components.saturating_add(size.components);
        self.size.samplers = self.size.samplers.saturating_add(size.samplers);
        if let Element::Structure(inner) = of_type.element {
            self.depth = self.depth.max(structures.all[inner as usize].depth + 1);
        }
    }

    /// Two shaders mean the same structure if these agree (section 4.2).
    pub fn identity(&self) -> (Arc<str>, Vec<(Arc<str>, Type)>) {
        (self.name.clone(), self.fields.iter().map(|field| (field.name.clone(), field.of_type)).collect())
    }
}

/// The structures of a shader or a program. Each comes after those that it holds.
#[derive(Clone, Debug, Default)]
pub struct Structures {
    pub all: Vec<Structure>,
}

impl Structures {
    pub fn add(&mut self, structure: Structure) -> Type {
        self.all.push(structure);
        Type::single(Element::Structure(self.all.len() as u32 - 1))
    }

    /// `None` for an array, even of structures.
    pub fn get(&self, of_type: Type) -> Option<&Structure> {
        match (of_type.element, of_type.length) {
            (Element::Structure(index), Length::Single) => Some(&self.all[index as usize]),
            _ => None,
        }
    }

    pub fn fields(&self, of_type: Type) -> &[Field] {
        self.get(of_type).map_or(&[], |structure| &structure.fields)
    }

    pub fn size(&self, of_type: Type) -> Size {
        let Size { components, samplers } = match of_type.element {
            Element::Void => Size::default(),
            Element::Basic(basic) => Size { components: basic.components(), samplers: 0 },
            Element::Sampler(_) => Size { components: 1, samplers: 1 },
            Element::Structure(index) => self.all[index as usize].size,
        };
        let count = of_type.count();
        Size { components: components.saturating_mul(count), samplers: samplers.saturating_mul(count) }
    }

    pub fn holds_samplers(&self, of_type: Type) -> bool {
        self.size(of_type).samplers > 0
    }

    /// The type as a user would write it.
    pub fn name(&self, of_type: Type) -> String {
        let element = match of_type.element {
            Element::Void => "void".to_owned(),
            Element::Basic(basic) => basic.name(),
            Element::Sampler(sampler) => sampler.name(),
            Element::Structure(index) => match &*self.all[index as usize].name {
                "" => "struct".to_owned(),
                name => name.to_owned(),
            },
        };
        element + &of_type.length.suffix()
    }

    /// A function's name with the types in its brackets, for a message. A long list is cut short.
    pub fn signature(&self, name: &str, types: impl IntoIterator<Item = Type>) -> String {
        const SHOWN: usize = 16;
        let mut types = types.into_iter();
        let shown: Vec<String> = types.by_ref().take(SHOWN).map(|of_type| self.name(of_type)).collect();
        format!("{name}({}{})", shown.join(", "), types.next().map_or("", |_| ", ..."))
    }
}

impl Length {
    pub fn suffix(self) -> String {
        match self {
            Self::Single => String::new(),
            Self::Open => "[]".to_owned(),
            Self::Fixed(length) => format!("[{length}]"),
        }
    }
}
