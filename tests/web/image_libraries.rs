//! Our stand-ins for SOIL and DevIL give what the real libraries give natively.

use crate::desk::*;
use crate::pages::console_of;

const SHOW: &str = r#"
    #include <GL/glut.h>
    #include <stdio.h>
    static const char *const NAMES[] = {"a.bmp", "a.tga", "a.png"};
    static void show(const unsigned char *bytes, int count) { while (count--) printf(" %d", *bytes++); puts(""); }
    static void show_texture(GLuint texture) {
        static const GLenum parameters[] = {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T};
        unsigned char texels[4 * 2 * 4];
        GLint value;
        glBindTexture(GL_TEXTURE_2D, texture);
        for (int at = 0; at < 4; at++) glGetTexParameteriv(GL_TEXTURE_2D, parameters[at], &value), printf("%x ", value);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        show(texels, sizeof texels);
    }
"#;

/// The pictures have 4 by 2 pixels.
fn desk_with(source: &str) -> Desk {
    let desk = Desk::with(&[("lab.c", &format!("{SHOW}{source}"))]);
    let pixels = |channels: u8| Vec::from_iter((0..8 * channels).map(|at| 7 * at + 3));
    let words = [78_u32, 0, 54, 40, 4, 2, 1 | 24 << 16, 0, 24, 0, 0, 0, 0].map(u32::to_le_bytes);
    desk.write("a.bmp", [b"BM", words.as_flattened(), &pixels(3)].concat());
    desk.write("a.tga", [&[0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 2, 0, 32, 8], &pixels(4)[..]].concat());
    let mut encoder = png::Encoder::new(std::fs::File::create(desk.path("a.png")).unwrap(), 4, 2);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header().unwrap().write_image_data(&pixels(4)).unwrap();
    desk
}

#[test]
fn soil_loads_pixels_and_textures() {
    let source = r#"
        #include <SOIL.h>
        int main(int count, char **words) {
            glutInit(&count, words); glutCreateWindow("soil");
            for (int at = 0; at < 3; at++) {
                int width, height, channels;
                show(SOIL_load_image(NAMES[at], &width, &height, &channels, SOIL_LOAD_RGB), 24);
                printf("%d %d %s\n", width, height, SOIL_last_result());
                show_texture(SOIL_load_OGL_texture(NAMES[at], SOIL_LOAD_AUTO, 0, SOIL_FLAG_INVERT_Y | SOIL_FLAG_NTSC_SAFE_RGB));
                show_texture(SOIL_load_OGL_texture(NAMES[at], SOIL_LOAD_RGBA, 0, SOIL_FLAG_MIPMAPS | SOIL_FLAG_TEXTURE_REPEATS | SOIL_FLAG_MULTIPLY_ALPHA));
            }
            printf("%u\n", SOIL_load_OGL_texture("absent.png", 0, 0, 0));
        }"#;
    desk_with(source).assert_page_prints_as_native("lab.c");
}

#[test]
fn devil_loads_converts_and_scales() {
    let source = r#"
        #define ILUT_USE_OPENGL
        #include <IL/ilut.h>
        static void show_image(void) {
            printf("%d %d %x %x", ilGetInteger(IL_IMAGE_WIDTH), ilGetInteger(IL_IMAGE_HEIGHT), ilGetInteger(IL_IMAGE_FORMAT), ilGetInteger(IL_IMAGE_ORIGIN));
            show(ilGetData(), ilGetInteger(IL_IMAGE_SIZE_OF_DATA));
        }
        int main(int count, char **words) {
            glutInit(&count, words); glutCreateWindow("devil");
            ilInit(); iluInit(); ilutRenderer(ILUT_OPENGL);
            for (int at = 0; at < 6; at++) {
                if (at == 3) ilEnable(IL_ORIGIN_SET), ilOriginFunc(IL_ORIGIN_LOWER_LEFT);
                ILuint image = ilGenImage();
                ilBindImage(image);
                ilLoadImage(NAMES[at % 3]), show_image();
                ilConvertImage(at < 3 ? IL_RGBA : IL_RGB, IL_UNSIGNED_BYTE), show_image();
                iluFlipImage(), iluScale(8, 1, 1), show_image();
                ilDeleteImage(image);
                show_texture(ilutGLLoadImage((char *)NAMES[at % 3]));
            }
            ilBindImage(ilGenImage());
            printf("%d ", ilLoadImage("absent.png"));
            printf("%x\n", ilGetError());
        }"#;
    desk_with(source).assert_page_prints_as_native("lab.c");
}

#[test]
fn stb_image_is_there_for_a_program_that_only_declares_it() {
    let source = r#"
        unsigned char *stbi_load(const char *, int *, int *, int *, int);
        int main(void) { int width, height, channels; show(stbi_load(NAMES[2], &width, &height, &channels, 3), 4); }"#;
    assert_eq!(console_of(&desk_with(source).page("lab.html", &["lab.c"])), " 3 10 17 31\n");
}
