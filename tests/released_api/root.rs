//! The names at the root of the crate.

use super::*;

implements!([f32; 1]: Components);
implements!([f32; 4]: Components);
implements!(Vec2: Components);
implements!(Vec3: Components);
implements!(Vec4: Components);
const _: fn(Vec2) -> Vec4 = Components::to_vec4;
const _: fn(Result) -> StdResult<(), Error> = |it| it;
const _: fn(Result<u8, u16>) -> StdResult<u8, u16> = |it| it;

implements!(BaseFormat: Plain + Copy + Eq + Hash + PartialEq);
variants!(BaseFormat: Alpha | Luminance | LuminanceAlpha | Intensity | Rgb | Rgba | Red | Rg | Depth |
    DepthStencil, ..);

implements!(Bitmap: Plain);
mod of_bitmap {
    use super::*;
    fn new(size: impl Into<UVec2>, origin: impl Into<Vec2>, advance: impl Into<Vec2>, rows: &[u8]) -> Result<Bitmap> { Bitmap::new(size, origin, advance, rows) }
}

implements!(BitmapFont: Plain + Copy + Eq + Hash + PartialEq);
variants!(BitmapFont: Fixed8x13 | Fixed9x15 | TimesRoman10 | TimesRoman24 | Helvetica10 | Helvetica12 |
    Helvetica18, ..);
mod of_bitmap_font {
    use super::*;
    fn line_height(it: BitmapFont) -> u32 { BitmapFont::line_height(it) }
    fn width(it: BitmapFont, text: &str) -> u32 { BitmapFont::width(it, text) }
}

implements!(BlendEquation: Plain + Copy + Eq + Hash + PartialEq);
variants!(BlendEquation: Add | Subtract | ReverseSubtract | Min | Max, ..);

implements!(BlendFactor: Plain + Copy + Eq + Hash + PartialEq);
variants!(BlendFactor: Zero | One | SrcColor | OneMinusSrcColor | DstColor | OneMinusDstColor | SrcAlpha |
    OneMinusSrcAlpha | DstAlpha | OneMinusDstAlpha | ConstantColor | OneMinusConstantColor | ConstantAlpha
    | OneMinusConstantAlpha | SrcAlphaSaturate, ..);

implements!(Buffers: Plain + FlagSet + Copy + Eq + PartialEq);
const _: Buffers = Buffers::COLOR;
const _: Buffers = Buffers::DEPTH;
const _: Buffers = Buffers::STENCIL;

implements!(Capability: Plain + Copy + Eq + From<Light> + From<TextureTarget> + Hash + PartialEq);
variants!(Capability: AlphaTest | Blend | ClipPlane0 | ClipPlane1 | ClipPlane2 | ClipPlane3 | ClipPlane4 |
    ClipPlane5 | ClipPlane6 | ClipPlane7 | ColorLogicOp | ColorMaterial | ColorSum | CullFace | DepthTest
    | Dither | Fog | Light0 | Light1 | Light2 | Light3 | Light4 | Light5 | Light6 | Light7 | Lighting |
    LineSmooth | LineStipple | Multisample | Normalize | PointSmooth | PointSprite | PolygonOffsetFill |
    PolygonOffsetLine | PolygonOffsetPoint | PolygonSmooth | PolygonStipple | RescaleNormal |
    SampleAlphaToCoverage | SampleAlphaToOne | SampleCoverage | ScissorTest | StencilTest | Texture1D |
    Texture2D | TextureRectangle | Texture3D | TextureCubeMap | TextureGenS | TextureGenT | TextureGenR |
    TextureGenQ, ..);

implements!(ColorBuffer: Plain + Copy + Default + Eq + Hash + PartialEq);
variants!(ColorBuffer: None | Front | Back | FrontAndBack | Left | FrontLeft | BackLeft, ..);

implements!(CombineFunction: Plain + Copy + Eq + Hash + PartialEq);
variants!(CombineFunction: Replace | Modulate | Add | AddSigned | Interpolate | Subtract | Dot3Rgb |
    Dot3Rgba, ..);

implements!(CombineOperand: Plain + Copy + Eq + Hash + PartialEq);
variants!(CombineOperand: SrcColor | OneMinusSrcColor | SrcAlpha | OneMinusSrcAlpha);

implements!(CombineSource: Plain + Copy + Eq + Hash + PartialEq);
variants!(CombineSource: Texture0 | Texture1 | Texture2 | Texture3 | Texture4 | Texture5 | Texture6 |
    Texture7 | Texture | Constant | PrimaryColor | Previous, ..);

implements!(Combined: Plain + Copy + Eq + PartialEq);
variants!(Combined: Rgb | Alpha);

implements!(CompareMode: Plain + Copy + Eq + Hash + PartialEq);
variants!(CompareMode: None | CompareRToTexture);

implements!(Comparison: Plain + Copy + Eq + Hash + PartialEq);
variants!(Comparison: Never | Less | Equal | LessOrEqual | Greater | NotEqual | GreaterOrEqual | Always);

implements!(Context: Debug + Unpin);
mod of_context {
    use super::*;
    fn draw<T>(it: &mut Context, primitive: Primitive, build: impl FnOnce(&mut PrimitiveBuilder<'_>) -> T) -> T { Context::draw(it, primitive, build) }
    fn rect(it: &mut Context, corner: impl Into<Vec2>, opposite: impl Into<Vec2>) { Context::rect(it, corner, opposite) }
    fn color(it: &mut Context, color: impl Components) { Context::color(it, color) }
    fn normal(it: &mut Context, normal: impl Into<Vec3>) { Context::normal(it, normal) }
    fn tex_coord(it: &mut Context, coordinates: impl Components) { Context::tex_coord(it, coordinates) }
    fn multi_tex_coord(it: &mut Context, unit: usize, coordinates: impl Components) -> Result { Context::multi_tex_coord(it, unit, coordinates) }
    fn secondary_color(it: &mut Context, color: impl Into<Vec3>) { Context::secondary_color(it, color) }
    fn fog_coord(it: &mut Context, distance: f32) { Context::fog_coord(it, distance) }
    fn edge_flag(it: &mut Context, is_drawn: bool) { Context::edge_flag(it, is_drawn) }
    fn raster_position(it: &mut Context, position: impl Components) { Context::raster_position(it, position) }
    fn window_position(it: &mut Context, position: impl Components) { Context::window_position(it, position) }
    fn bitmap(it: &mut Context, bitmap: &Bitmap) { Context::bitmap(it, bitmap) }
    fn scissor(it: &mut Context, x: i32, y: i32, width: i32, height: i32) -> Result { Context::scissor(it, x, y, width, height) }
    fn sample_coverage(it: &mut Context, value: f32, is_inverted: bool) { Context::sample_coverage(it, value, is_inverted) }
    fn alpha_func(it: &mut Context, comparison: Comparison, reference: f32) { Context::alpha_func(it, comparison, reference) }
    fn stencil_func(it: &mut Context, comparison: Comparison, reference: i32, value_mask: u32) { Context::stencil_func(it, comparison, reference, value_mask) }
    fn stencil_op(it: &mut Context, stencil_fails: StencilOp, depth_fails: StencilOp, both_pass: StencilOp) { Context::stencil_op(it, stencil_fails, depth_fails, both_pass) }
    fn depth_func(it: &mut Context, comparison: Comparison) { Context::depth_func(it, comparison) }
    fn blend_func(it: &mut Context, source: BlendFactor, destination: BlendFactor) { Context::blend_func(it, source, destination) }
    fn blend_func_separate(it: &mut Context, color: [BlendFactor; 2], alpha: [BlendFactor; 2]) { Context::blend_func_separate(it, color, alpha) }
    fn blend_equation(it: &mut Context, equation: BlendEquation) { Context::blend_equation(it, equation) }
    fn blend_color(it: &mut Context, color: impl Components) { Context::blend_color(it, color) }
    fn logic_op(it: &mut Context, operation: LogicOp) { Context::logic_op(it, operation) }
    fn draw_buffer(it: &mut Context, buffer: ColorBuffer) -> Result { Context::draw_buffer(it, buffer) }
    fn color_mask(it: &mut Context, are_writable: [bool; 4]) { Context::color_mask(it, are_writable) }
    fn depth_mask(it: &mut Context, is_writable: bool) { Context::depth_mask(it, is_writable) }
    fn stencil_mask(it: &mut Context, mask: u32) { Context::stencil_mask(it, mask) }
    fn size(it: &Context) -> UVec2 { Context::size(it) }
    fn clear(it: &mut Context, buffers: Buffers) { Context::clear(it, buffers) }
    fn clear_color(it: &mut Context, color: impl Components) { Context::clear_color(it, color) }
    fn clear_depth(it: &mut Context, depth: f64) { Context::clear_depth(it, depth) }
    fn clear_stencil(it: &mut Context, index: i32) { Context::clear_stencil(it, index) }
    fn flush(it: &mut Context) { Context::flush(it) }
    fn finish(it: &mut Context) { Context::finish(it) }
    fn light(it: &mut Context, light: Light, property: LightProperty) -> Result { Context::light(it, light, property) }
    fn light_model(it: &mut Context, property: LightModel) { Context::light_model(it, property) }
    fn material(it: &mut Context, face: Face, property: MaterialProperty) -> Result { Context::material(it, face, property) }
    fn color_material(it: &mut Context, face: Face, which: MaterialColor) { Context::color_material(it, face, which) }
    fn shade_model(it: &mut Context, model: ShadeModel) { Context::shade_model(it, model) }
    fn record_list(it: &mut Context, record: impl FnOnce(&mut Context) -> Result) -> Result<DisplayList> { Context::record_list(it, record) }
    fn rerecord_list(it: &mut Context, list: DisplayList, record: impl FnOnce(&mut Context) -> Result) -> Result { Context::rerecord_list(it, list, record) }
    fn call_list(it: &mut Context, list: DisplayList) -> Result { Context::call_list(it, list) }
    fn delete_list(it: &mut Context, list: DisplayList) { Context::delete_list(it, list) }
    fn matrix_mode(it: &mut Context, mode: MatrixMode) { Context::matrix_mode(it, mode) }
    fn matrix(it: &Context, mode: MatrixMode) -> Mat4 { Context::matrix(it, mode) }
    fn load_identity(it: &mut Context) { Context::load_identity(it) }
    fn load_matrix(it: &mut Context, matrix: Mat4) { Context::load_matrix(it, matrix) }
    fn mult_matrix(it: &mut Context, matrix: Mat4) { Context::mult_matrix(it, matrix) }
    fn translate(it: &mut Context, offset: impl Into<Vec3>) { Context::translate(it, offset) }
    fn rotate(it: &mut Context, degrees: f32, axis: impl Into<Vec3>) { Context::rotate(it, degrees, axis) }
    fn scale(it: &mut Context, factors: impl Into<Vec3>) { Context::scale(it, factors) }
    fn ortho(it: &mut Context, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result { Context::ortho(it, left, right, bottom, top, near, far) }
    fn frustum(it: &mut Context, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result { Context::frustum(it, left, right, bottom, top, near, far) }
    fn look_at(it: &mut Context, eye: impl Into<Vec3>, target: impl Into<Vec3>, up: impl Into<Vec3>) -> Result { Context::look_at(it, eye, target, up) }
    fn perspective(it: &mut Context, fovy_degrees: f32, aspect: f32, near: f32, far: f32) -> Result { Context::perspective(it, fovy_degrees, aspect, near, far) }
    fn with_matrix<T>(it: &mut Context, body: impl FnOnce(&mut Context) -> Result<T>) -> Result<T> { Context::with_matrix(it, body) }
    fn push_matrix(it: &mut Context) -> Result { Context::push_matrix(it) }
    fn pop_matrix(it: &mut Context) -> Result { Context::pop_matrix(it) }
    fn viewport(it: &mut Context, x: i32, y: i32, width: i32, height: i32) -> Result { Context::viewport(it, x, y, width, height) }
    fn depth_range(it: &mut Context, near: f64, far: f64) { Context::depth_range(it, near, far) }
    fn draw_pixels(it: &mut Context, image: &Image<'_>) -> Result { Context::draw_pixels(it, image) }
    fn pixel_zoom(it: &mut Context, factors: impl Into<Vec2>) { Context::pixel_zoom(it, factors) }
    fn enable(it: &mut Context, capability: impl Into<Capability>) { Context::enable(it, capability) }
    fn disable(it: &mut Context, capability: impl Into<Capability>) { Context::disable(it, capability) }
    fn set_enabled(it: &mut Context, capability: impl Into<Capability>, is_on: bool) { Context::set_enabled(it, capability, is_on) }
    fn is_enabled(it: &Context, capability: impl Into<Capability>) -> bool { Context::is_enabled(it, capability) }
    fn hint(it: &mut Context, target: HintTarget, hint: Hint) { Context::hint(it, target, hint) }
    fn point_size(it: &mut Context, size: f32) -> Result { Context::point_size(it, size) }
    fn line_width(it: &mut Context, width: f32) -> Result { Context::line_width(it, width) }
    fn polygon_mode(it: &mut Context, face: Face, mode: PolygonMode) { Context::polygon_mode(it, face, mode) }
    fn cull_face(it: &mut Context, face: Face) { Context::cull_face(it, face) }
    fn front_face(it: &mut Context, winding: Winding) { Context::front_face(it, winding) }
    fn clip_plane(it: &mut Context, index: usize, plane: impl Into<Vec4>) -> Result { Context::clip_plane(it, index, plane) }
    fn fog(it: &mut Context, property: FogProperty) -> Result { Context::fog(it, property) }
    fn point_parameter(it: &mut Context, property: PointProperty) -> Result { Context::point_parameter(it, property) }
    fn line_stipple(it: &mut Context, factor: i32, pattern: u16) { Context::line_stipple(it, factor, pattern) }
    fn polygon_stipple(it: &mut Context, rows: [u32; 32]) { Context::polygon_stipple(it, rows) }
    fn polygon_offset(it: &mut Context, factor: f32, units: f32) { Context::polygon_offset(it, factor, units) }
    fn with_attributes<T>(it: &mut Context, groups: Groups, body: impl FnOnce(&mut Context) -> Result<T>) -> Result<T> { Context::with_attributes(it, groups, body) }
    fn read_buffer(it: &mut Context, buffer: ColorBuffer) -> Result { Context::read_buffer(it, buffer) }
    fn read_pixels(it: &mut Context, origin: impl Into<UVec2>, size: impl Into<UVec2>) -> Result<Vec<[u8; 4]>> { Context::read_pixels(it, origin, size) }
    fn solid(it: &mut Context, shape: Shape) -> Result { Context::solid(it, shape) }
    fn wire(it: &mut Context, shape: Shape) -> Result { Context::wire(it, shape) }
    fn create_texture(it: &mut Context) -> Result<Texture> { Context::create_texture(it) }
    fn delete_texture(it: &mut Context, texture: Texture) { Context::delete_texture(it, texture) }
    fn active_texture(it: &mut Context, unit: usize) -> Result { Context::active_texture(it, unit) }
    fn bind_texture(it: &mut Context, target: TextureTarget, texture: Option<Texture>) -> Result { Context::bind_texture(it, target, texture) }
    fn texture_image(it: &mut Context, target: TextureTarget, level: u32, format: BaseFormat, image: &Image<'_>) -> Result { Context::texture_image(it, target, level, format, image) }
    fn texture_parameter(it: &mut Context, target: TextureTarget, property: TextureProperty) -> Result { Context::texture_parameter(it, target, property) }
    fn texture_environment(it: &mut Context, property: EnvironmentProperty) -> Result { Context::texture_environment(it, property) }
    fn tex_gen(it: &mut Context, coordinate: Coordinate, property: TexGenProperty) -> Result { Context::tex_gen(it, coordinate, property) }
    fn stroke_text(it: &mut Context, font: StrokeFont, text: &str) { Context::stroke_text(it, font, text) }
    fn text(it: &mut Context, font: BitmapFont, text: &str) { Context::text(it, font, text) }
}

implements!(Coordinate: Plain + Copy + Eq + Hash + PartialEq);
variants!(Coordinate: S | T | R | Q);

implements!(DepthTextureMode: Plain + Copy + Eq + Hash + PartialEq);
variants!(DepthTextureMode: Luminance | Intensity | Alpha | Red, ..);

implements!(DisplayList: Plain + Copy + Eq + Hash + PartialEq);

implements!(Embedded: Debug + Unpin);
mod of_embedded {
    use super::*;
    unsafe fn new(driver: Arc<glow::Context>) -> Result<Embedded> { unsafe { Embedded::new(driver) } }
    fn draw<T>(it: &mut Embedded, size: impl Into<UVec2>, draw: impl FnOnce(&mut Context) -> T) -> T { Embedded::draw(it, size, draw) }
}

implements!(EnvironmentProperty: Plain + Copy + PartialEq);
const _: fn(EnvironmentProperty) = |it| match it {
    EnvironmentProperty::Function(a) => is::<TextureFunction>(a),
    EnvironmentProperty::Color(a) => is::<Vec4>(a),
    EnvironmentProperty::Combine(a, b) => is::<(Combined, CombineFunction)>((a, b)),
    EnvironmentProperty::Source(a, b, c) => is::<(Combined, usize, CombineSource)>((a, b, c)),
    EnvironmentProperty::Operand(a, b, c) => is::<(Combined, usize, CombineOperand)>((a, b, c)),
    EnvironmentProperty::Scale(a, b) => is::<(Combined, f32)>((a, b)),
    EnvironmentProperty::LodBias(a) => is::<f32>(a),
    EnvironmentProperty::CoordReplace(a) => is::<bool>(a),
    _ => {}
};

implements!(Error: Plain + Copy + Display + Eq + From<view::Error> + PartialEq + std::error::Error);
mod of_error {
    use super::*;
    fn kind(it: &Error) -> ErrorKind { Error::kind(it) }
}

implements!(ErrorKind: Plain + Copy + Eq + Hash + PartialEq);
variants!(ErrorKind: InvalidEnum | InvalidValue | InvalidOperation | StackOverflow | StackUnderflow |
    OutOfMemory | InvalidFramebufferOperation, ..);

implements!(Event: Plain + Copy + PartialEq);
const _: fn(Event) = |it| match it {
    Event::Redraw => {}
    Event::Resized(a) => is::<UVec2>(a),
    Event::Key { key, is_pressed, is_repeat, position, modifiers, .. } => is::<(Key, bool, bool, IVec2, Modifiers)>((key, is_pressed, is_repeat, position, modifiers)),
    Event::Button { button, is_pressed, position, modifiers, .. } => is::<(MouseButton, bool, IVec2, Modifiers)>((button, is_pressed, position, modifiers)),
    Event::Motion { position, is_dragging, modifiers, .. } => is::<(IVec2, bool, Modifiers)>((position, is_dragging, modifiers)),
    _ => {}
};

implements!(Face: Plain + Copy + Eq + Hash + PartialEq);
variants!(Face: Front | Back | FrontAndBack);

implements!(Filter: Plain + Copy + Eq + Hash + PartialEq);
variants!(Filter: Nearest | Linear | NearestMipmapNearest | LinearMipmapNearest | NearestMipmapLinear |
    LinearMipmapLinear, ..);

implements!(FogMode: Plain + Copy + Eq + Hash + PartialEq);
variants!(FogMode: Linear | Exp | Exp2, ..);

implements!(FogProperty: Plain + Copy + PartialEq);
const _: fn(FogProperty) = |it| match it {
    FogProperty::Mode(a) => is::<FogMode>(a),
    FogProperty::Density(a) => is::<f32>(a),
    FogProperty::Start(a) => is::<f32>(a),
    FogProperty::End(a) => is::<f32>(a),
    FogProperty::Color(a) => is::<Vec4>(a),
    FogProperty::Source(a) => is::<FogSource>(a),
    _ => {}
};

implements!(FogSource: Plain + Copy + Eq + Hash + PartialEq);
variants!(FogSource: FragmentDepth | FogCoord);

implements!(Groups: Plain + FlagSet + Copy + Eq + PartialEq);
const _: Groups = Groups::CURRENT;
const _: Groups = Groups::POINT;
const _: Groups = Groups::LINE;
const _: Groups = Groups::POLYGON;
const _: Groups = Groups::POLYGON_STIPPLE;
const _: Groups = Groups::PIXEL_MODE;
const _: Groups = Groups::LIGHTING;
const _: Groups = Groups::FOG;
const _: Groups = Groups::DEPTH_BUFFER;
const _: Groups = Groups::ACCUM_BUFFER;
const _: Groups = Groups::STENCIL_BUFFER;
const _: Groups = Groups::VIEWPORT;
const _: Groups = Groups::TRANSFORM;
const _: Groups = Groups::ENABLE;
const _: Groups = Groups::COLOR_BUFFER;
const _: Groups = Groups::HINT;
const _: Groups = Groups::EVAL;
const _: Groups = Groups::LIST;
const _: Groups = Groups::TEXTURE;
const _: Groups = Groups::SCISSOR;
const _: Groups = Groups::MULTISAMPLE;

implements!(Hint: Plain + Copy + Default + Eq + Hash + PartialEq);
variants!(Hint: DontCare | Fastest | Nicest);

implements!(HintTarget: Plain + Copy + Eq + Hash + PartialEq);
variants!(HintTarget: PerspectiveCorrection | PointSmooth | LineSmooth | PolygonSmooth | Fog |
    GenerateMipmap | TextureCompression, ..);

implements!(Image<'_>: Plain + Copy);
mod of_image {
    use super::*;
    fn new<'a>(format: PixelFormat, size: impl Into<UVec2>, bytes: &'a [u8]) -> Result<Image<'a>> { Image::new(format, size, bytes) }
    fn layered<'a>(format: PixelFormat, size: impl Into<UVec3>, bytes: &'a [u8]) -> Result<Image<'a>> { Image::layered(format, size, bytes) }
}

implements!(Key: Plain + Copy + Eq + Hash + PartialEq);
const _: fn(Key) = |it| match it {
    Key::Character(a) => is::<char>(a),
    Key::Function(a) => is::<u8>(a),
    Key::Left => {}
    Key::Up => {}
    Key::Right => {}
    Key::Down => {}
    Key::PageUp => {}
    Key::PageDown => {}
    Key::Home => {}
    Key::End => {}
    Key::Insert => {}
    Key::NumLock => {}
    Key::LeftShift => {}
    Key::RightShift => {}
    Key::LeftControl => {}
    Key::RightControl => {}
    Key::LeftAlt => {}
    Key::RightAlt => {}
    Key::LeftSuper => {}
    Key::RightSuper => {}
    Key::KeypadCenter => {}
    Key::KeypadDelete => {}
    _ => {}
};
const _: Key = Key::ESCAPE;
const _: Key = Key::ENTER;

implements!(Light: Plain + Copy + Eq + Hash + PartialEq);
variants!(Light: L0 | L1 | L2 | L3 | L4 | L5 | L6 | L7);
implements!(Capability: From<Light>);

implements!(LightModel: Plain + Copy + PartialEq);
const _: fn(LightModel) = |it| match it {
    LightModel::Ambient(a) => is::<Vec4>(a),
    LightModel::LocalViewer(a) => is::<bool>(a),
    LightModel::TwoSide(a) => is::<bool>(a),
    LightModel::SeparateSpecular(a) => is::<bool>(a),
    _ => {}
};

implements!(LightProperty: Plain + Copy + PartialEq);
const _: fn(LightProperty) = |it| match it {
    LightProperty::Ambient(a) => is::<Vec4>(a),
    LightProperty::Diffuse(a) => is::<Vec4>(a),
    LightProperty::Specular(a) => is::<Vec4>(a),
    LightProperty::Position(a) => is::<Vec4>(a),
    LightProperty::SpotDirection(a) => is::<Vec3>(a),
    LightProperty::SpotExponent(a) => is::<f32>(a),
    LightProperty::SpotCutoff(a) => is::<f32>(a),
    LightProperty::ConstantAttenuation(a) => is::<f32>(a),
    LightProperty::LinearAttenuation(a) => is::<f32>(a),
    LightProperty::QuadraticAttenuation(a) => is::<f32>(a),
    _ => {}
};

implements!(LogicOp: Plain + Copy + Eq + Hash + PartialEq);
variants!(LogicOp: Clear | And | AndReverse | Copy | AndInverted | Noop | Xor | Or | Nor | Equiv | Invert
    | OrReverse | CopyInverted | OrInverted | Nand | Set);

implements!(MaterialColor: Plain + Copy + Eq + Hash + PartialEq);
variants!(MaterialColor: Emission | Ambient | Diffuse | Specular | AmbientAndDiffuse);

implements!(MaterialProperty: Plain + Copy + PartialEq);
const _: fn(MaterialProperty) = |it| match it {
    MaterialProperty::Color(a, b) => is::<(MaterialColor, Vec4)>((a, b)),
    MaterialProperty::Shininess(a) => is::<f32>(a),
    _ => {}
};

implements!(MatrixMode: Plain + Copy + Default + Eq + Hash + PartialEq);
variants!(MatrixMode: Modelview | Projection | Texture, ..);

implements!(Modifiers: Plain + FlagSet + Copy + Default + Eq + PartialEq);
const _: Modifiers = Modifiers::SHIFT;
const _: Modifiers = Modifiers::CONTROL;
const _: Modifiers = Modifiers::ALT;
const _: Modifiers = Modifiers::SUPER;

implements!(MouseButton: Plain + Copy + Eq + Hash + PartialEq);
variants!(MouseButton: Left | Middle | Right | WheelUp | WheelDown | WheelLeft | WheelRight | Back |
    Forward, ..);

implements!(PixelFormat: Plain + Copy + Eq + Hash + PartialEq);
variants!(PixelFormat: ColorIndex | StencilIndex | DepthComponent | DepthStencil | Red | Green | Blue |
    Alpha | Rg | Rgb | Rgba | Bgr | Bgra | Abgr | Luminance | LuminanceAlpha, ..);

implements!(PointProperty: Plain + Copy + PartialEq);
const _: fn(PointProperty) = |it| match it {
    PointProperty::MinSize(a) => is::<f32>(a),
    PointProperty::MaxSize(a) => is::<f32>(a),
    PointProperty::FadeThreshold(a) => is::<f32>(a),
    PointProperty::Attenuation(a) => is::<Vec3>(a),
    PointProperty::SpriteOrigin(a) => is::<SpriteOrigin>(a),
    _ => {}
};

implements!(PolygonMode: Plain + Copy + Eq + Hash + PartialEq);
variants!(PolygonMode: Point | Line | Fill);

implements!(Primitive: Plain + Copy + Eq + Hash + PartialEq);
variants!(Primitive: Points | Lines | LineLoop | LineStrip | Triangles | TriangleStrip | TriangleFan |
    Quads | QuadStrip | Polygon, ..);

implements!(PrimitiveBuilder<'_>: Debug + Unpin);
mod of_primitive_builder {
    use super::*;
    fn vertex<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, position: impl Components) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::vertex(it, position) }
    fn color<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, color: impl Components) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::color(it, color) }
    fn normal<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, normal: impl Into<Vec3>) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::normal(it, normal) }
    fn tex_coord<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, coordinates: impl Components) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::tex_coord(it, coordinates) }
    fn multi_tex_coord<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, unit: usize, coordinates: impl Components) -> Result<&'a mut PrimitiveBuilder<'b>> { PrimitiveBuilder::multi_tex_coord(it, unit, coordinates) }
    fn secondary_color<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, color: impl Into<Vec3>) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::secondary_color(it, color) }
    fn fog_coord<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, distance: f32) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::fog_coord(it, distance) }
    fn edge_flag<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, is_drawn: bool) -> &'a mut PrimitiveBuilder<'b> { PrimitiveBuilder::edge_flag(it, is_drawn) }
    fn material<'a, 'b>(it: &'a mut PrimitiveBuilder<'b>, face: Face, property: MaterialProperty) -> Result<&'a mut PrimitiveBuilder<'b>> { PrimitiveBuilder::material(it, face, property) }
}

implements!(ShadeModel: Plain + Copy + Eq + Hash + PartialEq);
variants!(ShadeModel: Flat | Smooth);

implements!(Shape: Plain + Copy + PartialEq);
const _: fn(Shape) = |it| match it {
    Shape::Cube { size } => is::<f32>(size),
    Shape::Sphere { radius, slices, stacks } => is::<(f32, u32, u32)>((radius, slices, stacks)),
    Shape::Cone { radius, height, slices, stacks } => is::<(f32, f32, u32, u32)>((radius, height, slices, stacks)),
    Shape::Cylinder { radius, height, slices, stacks } => is::<(f32, f32, u32, u32)>((radius, height, slices, stacks)),
    Shape::Torus { tube_radius, ring_radius, sides, rings } => is::<(f32, f32, u32, u32)>((tube_radius, ring_radius, sides, rings)),
    Shape::Tetrahedron => {}
    Shape::Octahedron => {}
    Shape::Dodecahedron => {}
    Shape::Icosahedron => {}
    Shape::RhombicDodecahedron => {}
    Shape::SierpinskiSponge { levels, center, radius } => is::<(u32, Vec3, f32)>((levels, center, radius)),
    Shape::Teapot { size } => is::<f32>(size),
    Shape::Teacup { size } => is::<f32>(size),
    Shape::Teaspoon { size } => is::<f32>(size),
    _ => {}
};

implements!(SpriteOrigin: Plain + Copy + Eq + Hash + PartialEq);
variants!(SpriteOrigin: UpperLeft | LowerLeft);

implements!(StencilOp: Plain + Copy + Eq + Hash + PartialEq);
variants!(StencilOp: Keep | Zero | Replace | Increment | Decrement | Invert | IncrementWrap |
    DecrementWrap);

implements!(StrokeFont: Plain + Copy + Eq + Hash + PartialEq);
variants!(StrokeFont: Roman | MonoRoman, ..);
mod of_stroke_font {
    use super::*;
    fn line_height(it: StrokeFont) -> f32 { StrokeFont::line_height(it) }
    fn width(it: StrokeFont, text: &str) -> f32 { StrokeFont::width(it, text) }
}

implements!(TexGenMode: Plain + Copy + Eq + Hash + PartialEq);
variants!(TexGenMode: ObjectLinear | EyeLinear | SphereMap | ReflectionMap | NormalMap, ..);

implements!(TexGenProperty: Plain + Copy + PartialEq);
const _: fn(TexGenProperty) = |it| match it {
    TexGenProperty::Mode(a) => is::<TexGenMode>(a),
    TexGenProperty::ObjectPlane(a) => is::<Vec4>(a),
    TexGenProperty::EyePlane(a) => is::<Vec4>(a),
    _ => {}
};

implements!(Texture: Plain + Copy + Eq + Hash + PartialEq);

implements!(TextureFunction: Plain + Copy + Eq + Hash + PartialEq);
variants!(TextureFunction: Modulate | Replace | Decal | Blend | Add | Combine, ..);

implements!(TextureProperty: Plain + Copy + PartialEq);
const _: fn(TextureProperty) = |it| match it {
    TextureProperty::MinFilter(a) => is::<Filter>(a),
    TextureProperty::MagFilter(a) => is::<Filter>(a),
    TextureProperty::WrapS(a) => is::<Wrap>(a),
    TextureProperty::WrapT(a) => is::<Wrap>(a),
    TextureProperty::WrapR(a) => is::<Wrap>(a),
    TextureProperty::BorderColor(a) => is::<Vec4>(a),
    TextureProperty::Priority(a) => is::<f32>(a),
    TextureProperty::MinLod(a) => is::<f32>(a),
    TextureProperty::MaxLod(a) => is::<f32>(a),
    TextureProperty::LodBias(a) => is::<f32>(a),
    TextureProperty::BaseLevel(a) => is::<u32>(a),
    TextureProperty::MaxLevel(a) => is::<u32>(a),
    TextureProperty::GenerateMipmap(a) => is::<bool>(a),
    TextureProperty::DepthMode(a) => is::<DepthTextureMode>(a),
    TextureProperty::CompareMode(a) => is::<CompareMode>(a),
    TextureProperty::CompareFunc(a) => is::<Comparison>(a),
    TextureProperty::MaxAnisotropy(a) => is::<f32>(a),
    _ => {}
};

implements!(TextureTarget: Plain + Copy + Eq + Hash + PartialEq);
variants!(TextureTarget: Texture1D | Texture2D | Rectangle | Texture3D | CubeMap, ..);
implements!(Capability: From<TextureTarget>);

implements!(Winding: Plain + Copy + Eq + Hash + PartialEq);
variants!(Winding: Clockwise | CounterClockwise);

implements!(Window: Debug + Unpin);
mod of_window {
    use super::*;
    fn open(title: &str, size: impl Into<UVec2>) -> StdResult<Window, WindowError> { Window::open(title, size) }
    fn headless(size: impl Into<UVec2>) -> StdResult<Window, WindowError> { Window::headless(size) }
    fn gl(it: &mut Window) -> &mut Context { Window::gl(it) }
    fn next_event(it: &mut Window) -> Option<Event> { Window::next_event(it) }
    fn request_redraw(it: &mut Window) { Window::request_redraw(it) }
    fn set_animating(it: &mut Window, is_animating: bool) { Window::set_animating(it, is_animating) }
    fn set_title(it: &mut Window, title: &str) { Window::set_title(it, title) }
    fn elapsed(it: &Window) -> Duration { Window::elapsed(it) }
}

implements!(WindowError: Debug + Display + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error);

implements!(Wrap: Plain + Copy + Eq + Hash + PartialEq);
variants!(Wrap: Repeat | Clamp | ClampToEdge | ClampToBorder | MirroredRepeat, ..);
