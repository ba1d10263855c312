/* What GLSL 1.10 and 1.20 allow, and GLSL ES or WebGL does not. */
#include "shaders.h"

/* Each shader gets the place in its square as `at`, and its cell as the integer `i`. */
#define PLACES GLSL(varying vec2 at; void main() { gl_Position = ftransform(); at = gl_Vertex.xy * 0.5 + 0.5; })

static void draw_cells(int count)
{
    use_grid(4);
    for (int i = 0; i < count; i++) {
        glUniform1i(uniform("i"), i);
        enter_cell(i);
        square(0.9f);
    }
    require_close_pixels();
}

static void paint(const char *fragment, int cells)
{
    use(PLACES, fragment);
    draw_cells(cells);
}

CASE(integers_become_floats_wherever_floats_are_wanted)
{
    paint(GLSL_120(
        uniform int i;
        varying vec2 at;
        struct Mix { float share; vec2 place; };
        float half_of(float x) { return x / 2; }
        float kind(int n) { return 0.25; }
        float kind(vec2 v) { return 0.75; }
        void split(float x, out int whole, out ivec2 both) { whole = int(x); both = ivec2(x, 2 * x); }
        void main() {
            ivec2 pair = ivec2(i, 3);
            float whole, list[2] = float[](i, 2);
            vec2 both, scaled = pair;
            scaled *= 2;
            scaled /= mat2(9, 0, 0, 7) * pair + 1;
            split(3 * at.x, whole, both);
            Mix mixed = Mix(i, pair);
            vec3 values[] = vec3[](
                vec3(half_of(i + 1), (i + 1) / 2, kind(i)), vec3(scaled, kind(pair)), vec3(whole / 3, both / 6),
                vec3(at.x < i - 2.5 ? 1 : at.y, list[0] / list[1] - 1, pair == vec2(3)),
                vec3(mixed.share / 8, mixed.place / 5), vec3(pow(at.x, 2), clamp(2 * at, 0, 1)),
                vec3(step(i, 12 * at), mod(i, 4) / 3), vec3(mix(0, 1, at.y), dot(pair, at) / 9, length(pair) / 9));
            gl_FragColor = vec4(values[i], 1);
        }), 8);
}

CASE(arrays_structures_and_calls_without_results_are_chosen_and_sequenced)
{
    paint(GLSL_120(
        uniform int i;
        varying vec2 at;
        struct Pair { float both[2]; };
        float count = 0.0;
        Pair counted(float x) { count += 0.125; return Pair(float[](x, count)); }
        void raise() { count += 0.25; }
        void lower() { if (i > 2) return; count -= 0.125; }
        void main() {
            float a[2] = float[](at.x, 0.0), b[2] = float[](1.0, at.y);
            Pair chosen = i == 0 ? counted(0.5) : i == 1 ? (counted(0.0), Pair(a)) : Pair(at.x < at.y ? a : b);
            at.y < 0.5 ? raise() : lower();
            float last[2] = (raise(), a = b, chosen, i > 2 ? a : chosen.both);
            gl_FragColor = vec4(chosen.both[0], last[1], count, 1.0);
        }), 4);
}

CASE(constant_expressions_size_arrays_and_fill_tables)
{
    paint(GLSL_120(
        uniform int i;
        struct Stop { vec3 color; bool is_dim; };
        const mat2 TURN = mat2(cos(1.0), sin(1.0), -sin(1.0), cos(1.0));
        const Stop STOPS[] = Stop[](Stop(vec3(TURN * vec2(1, 0), 1), false), Stop(normalize(vec3(1, 2, 3)), true),
                                    Stop(vec3(transpose(TURN)[1], exp2(-2.0)), TURN == mat2(1)));
        const int COUNT = int(length(vec2(3, 4)) + 0.5) - STOPS.length() + int(STOPS[1].is_dim);
        void main() {
            float sized[COUNT * 2 + (all(lessThan(ivec2(1), ivec2(2))) ? 1 : 9)];
            gl_FragColor = vec4(STOPS[i].color * (STOPS[i].is_dim ? 3.5 : 7.0) / sized.length(), 1);
        }), 3);
}

CASE(uniforms_of_every_kind_start_from_computed_values)
{
    GLuint program = use(PLACES, GLSL_120(
        struct Lamp { bvec2 flags; float powers[2]; mat2 turn; };
        uniform Lamp lamps[2] = Lamp[](Lamp(bvec2(1, 0), float[](sqrt(2.0), 1 / 2), mat2(2)),
                                       Lamp(bvec2(0, 7), float[](-1, radians(90.0)), mat2(1, 2, 3, 4) * mat2(0, 1, 1, 0)));
        uniform ivec2 steps = ivec2(-7.9, gl_MaxLights);
        uniform float tint = 1, unread[2] = float[](3, 4);
        uniform int i;
        void main() {
            gl_FragColor = vec4(lamps[i].powers[i] / 2, lamps[i].turn[0][0] / 4, lamps[i].flags.x, 1) * tint * steps.y / 8;
        }));
    static const char *const names[] = {
        "lamps[0].flags", "lamps[0].powers", "lamps[0].turn", "lamps[1].flags", "lamps[1].powers[1]", "lamps[1].turn", "steps", "tint",
        "unread[1]",
    };
    for (int i = 0; i < COUNT(names); i++) {
        GLfloat values[4] = {0};
        glGetUniformfv(program, uniform(names[i]), values);
        show_floats(names[i], values, 4);
    }
    draw_cells(2);
}

/* The vertex shader runs three times for each corner of a wide line. */
CASE(globals_start_anew_for_each_vertex_in_whichever_shader_they_are)
{
    GLuint program = unlinked(GLSL_120(
        float runs = 0.0;
        vec4 shade();
        void main() { runs += 0.5; gl_Position = ftransform(); gl_FrontColor = shade() * runs; }), NULL);
    attach(program, GL_VERTEX_SHADER, GLSL_120(
        uniform float gain = 2.0;
        vec4 given = gl_Color * gain;
        float parts[] = float[](given.b, given.r);
        vec4 shade() { return vec4(parts[0], parts[1], given.ga); }));
    link_and_use(program);
    glLineWidth(9);
    figure(GL_LINE_LOOP, 8);
}

CASE(shaders_of_one_stage_share_structures_arrays_and_functions)
{
    GLuint program = unlinked(PLACES, GLSL_120(
        struct Paint { vec3 color; };
        uniform float weights[];
        Paint kept;
        Paint shaded(int n);
        float turned(float x) { return 1 - x; }
        void main() {
            struct Own { float x; } own = Own(weights[0]);
            kept.color = vec3(0.25, 0.5, 1);
            gl_FragColor = vec4(shaded(1).color * own.x, 1);
        }));
    attach(program, GL_FRAGMENT_SHADER, GLSL(
        struct Paint { vec3 color; } kept;
        struct Own { vec2 place; };
        uniform float weights[];
        varying vec2 at;
        float turned(float);
        Paint shaded(float x) { return Paint(vec3(x)); }
        Paint shaded(int n) { Own own = Own(at); return Paint(kept.color * turned(own.place.x) + shaded(weights[2]).color); }));
    link_and_use(program);
    glUniform1fv(uniform("weights"), 3, FLOATS(0.8f, 9, 0.2f));
    printf("%d %d\n", uniform("weights[2]") >= 0, uniform("weights[3]") >= 0);
    draw_cells(1);
}

CASE(shaders_of_one_stage_that_disagree_do_not_link)
{
    static const char *const others[] = {
        GLSL_120(float level = 0.5; float list[2]; struct S { int n; } s; void helper();),
        GLSL_120(int level;),
        GLSL_120(float level = 0.25;),
        GLSL_120(float list[3];),
        GLSL_120(float list[]; void reach() { list[2] = 1; }),
        GLSL_120(struct S { float n; } s;),
        GLSL_120(void helper() {}),
        GLSL_120(void main() {}),
    };
    for (int i = 0; i < COUNT(others); i++) {
        GLuint program = unlinked(NULL, GLSL_120(
            float level = 0.5, list[2];
            struct S { int n; } s;
            void helper() { list[0] = s.n; }
            void main() { helper(); gl_FragColor = vec4(level + list[0]); }));
        attach(program, GL_FRAGMENT_SHADER, others[i]);
        glLinkProgram(program);
        printf("%d: %d\n", i, program_value(program, GL_LINK_STATUS));
    }
}

CASE(names_that_es_or_webgl_reserves_are_free)
{
    char name[1101] = {0}, source[6000];
    memset(name, 'n', sizeof name - 1);
    snprintf(source, sizeof source,
             "// caf\xe9 \"$@`'\\\\ \n"
             "#define JOIN(a, b) a ## b\n"
             "#ifdef GL_ES\n#error this is desktop GLSL\n#endif\n"
             "#line 2000000 7\n"
             "uniform float webgl_gain, two__bars, %s;\n"
             "struct sample { float flat, _webgl_x; };\n"
             "float round(float precise) { return precise * 0.5; }\n"
             "void main() {\n"
             "    sample texture = sample(JOIN(webgl, _gain), two__bars);\n"
             "    float filter = texture.flat, common = texture._webgl_x, active = round(%s), u_fog = 1.0, highp = u_fog;\n"
             "    gl_FragColor = vec4(filter, common, active, highp);\n"
             "}\n", name, name);
    use(NULL, source);
    glUniform1f(uniform("webgl_gain"), 0.25f);
    glUniform1f(uniform("two__bars"), 1);
    glUniform1f(uniform(name), 1.5f);
    draw_cells(1);
}

CASE(structures_and_prototypes_of_110_may_be_nested)
{
    paint(GLSL(
        varying vec2 at;
        struct Outer { struct Inner { vec2 place; } inner; struct { float level; } other; };
        void main() {
            Outer outer;
            outer.inner = Inner(at);
            outer.other.level = 0.0;
            for (int n = 0; bool goes_on = n < 3; n++) outer.other.level += goes_on ? 0.25 : 1.0;
            gl_FragColor = vec4(outer.inner.place, outer.other.level, 1.0);
        }), 1);
}

CASE(numbers_have_full_precision)
{
    paint(GLSL_120(
        uniform int i;
        varying vec2 at;
        void main() {
            int large = 1000000 * (i + 1) + 1;
            gl_FragColor = vec4(fract(70000.0 + i + at.x / 2), large - large / 2 * 2, 1e30 * (i + 1) / 4e30, 1);
        }), 2);
}

CASE(noise_is_zero_as_on_mesa)
{
    paint(GLSL(varying vec2 at; void main() { gl_FragColor = vec4(noise1(at.x) + 0.25, noise2(at) + at, 1.0) + noise4(at.xyx); }), 1);
}

/* Units 0 to 2 hold different textures. They repeat, clamp to a border, and clamp as GL_CLAMP does. */
static void use_three_textures(void)
{
    FOR_EACH(wrap, GL_REPEAT, GL_CLAMP_TO_BORDER, GL_CLAMP) {
        GLubyte texels[4][4] = {{0}};
        for (int k = 0; k < 4; k++) texels[k][wrap_index] = 255 - 60 * k, texels[k][3] = 255;
        glActiveTexture(GL_TEXTURE0 + wrap_index);
        glBindTexture(GL_TEXTURE_2D, 1 + wrap_index);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(1, 1, 0, 1));
    }
}

CASE(array_of_samplers_takes_any_index)
{
    /* Mesa takes only the index of a loop that it can unroll. */
    use(PLACES, ON_MESA
        ? GLSL(uniform sampler2D maps[3]; uniform int i; varying vec2 at;
               void main() { for (int k = 0; k < 3; k++) if (k == i) gl_FragColor = texture2D(maps[k], at * 2.0); })
        : GLSL(uniform sampler2D maps[3]; uniform int i; varying vec2 at;
               void main() { gl_FragColor = texture2D(maps[i], at * 2.0); }));
    use_three_textures();
    glUniform1iv(uniform("maps"), 3, INTS(2, 0, 1));
    draw_cells(3);
}

CASE(samplers_keep_their_modes_through_structures_and_parameters)
{
    GLuint program = use(PLACES, GLSL_120(
        struct Layer { float scale; sampler2D maps[2]; };
        uniform Layer layers[2];
        uniform sampler2D single;
        uniform int i;
        varying vec2 at;
        vec4 inner(sampler2D map, float scale) { return texture2D(map, at * scale); }
        vec4 both(sampler2D maps[2]) { return inner(maps[0], 2) + inner(maps[1], 3); }
        vec4 second(Layer layer) { return inner(layer.maps[1], layer.scale); }
        void main() {
            if (i == 0) gl_FragColor = inner(single, 2);
            if (i == 1) gl_FragColor = texture2D(layers[1].maps[0], at * layers[0].scale);
            if (i == 2) gl_FragColor = both(layers[0].maps);
            if (i == 3) gl_FragColor = second(layers[1]);
        }));
    use_three_textures();
    glUniform1i(uniform("single"), 2);
    glUniform1iv(uniform("layers[0].maps"), 2, INTS(0, 2));
    glUniform1iv(uniform("layers[1].maps"), 2, INTS(1, 0));
    glUniform1f(uniform("layers[0].scale"), 1.5f);
    glUniform1f(uniform("layers[1].scale"), 2.5f);
    printf("%d uniforms\n", program_value(program, GL_ACTIVE_UNIFORMS));
    draw_cells(4);
}

CASE(lookups_choose_their_level_in_every_way)
{
    static GLubyte texels[64][3];
    use(PLACES, "#extension GL_ARB_shader_texture_lod : require\n" GLSL(
        uniform sampler1D ramp;
        uniform sampler2D map;
        uniform int i;
        varying vec2 at;
        void main() {
            vec2 step = vec2(0.5, 0.0);
            if (i == 0) gl_FragColor = texture2DLod(map, at, 1.0);
            if (i == 1) gl_FragColor = texture2DProjLod(map, vec3(at, 2.0), 2.0);
            if (i == 2) gl_FragColor = texture2DGradARB(map, at, step, step.yx);
            if (i == 3) gl_FragColor = texture2DProjGradARB(map, vec4(at, 9.0, 2.0), step / 2.0, step.yx / 2.0);
            if (i == 4) gl_FragColor = texture1DLod(ramp, at.x, 3.0);
            if (i == 5) gl_FragColor = texture1DProjGradARB(ramp, vec2(at.x, 2.0), 0.25, 0.0);
            if (i == 6) gl_FragColor = texture1DProj(ramp, vec4(at, 9.0, 2.0));
        }));
    glUniform1i(uniform("map"), 1);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D) {
        glActiveTexture(GL_TEXTURE0 + target_index);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
        for (int level = 0; level < 4; level++) {
            for (int k = 0; k < 64; k++) texels[k][0] = 80 * level, texels[k][1] = 200 - 60 * level, texels[k][2] = k % 2 * 90;
            glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
            if (target == GL_TEXTURE_1D) glTexImage1D(target, level, GL_RGB, 8 >> level, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
            else glTexImage2D(target, level, GL_RGB, 8 >> level, 8 >> level, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
        }
    }
    draw_cells(7);
}

CASE(outputs_and_coordinates_take_any_index_and_are_assigned_whole)
{
    glDrawBuffers(2, (const GLenum[]){GL_NONE, GL_BACK_LEFT});
    use(GLSL_120(
            varying vec4 gl_TexCoord[3];
            void main() { gl_Position = ftransform(); gl_TexCoord = vec4[](vec4(1, 0, 0, 1), abs(gl_Vertex), vec4(0, 0, 1, 1)); }),
        GLSL_120(
            varying vec4 gl_TexCoord[3];
            uniform int i;
            void main() {
                vec4 all[gl_MaxDrawBuffers];
                for (int k = 0; k < all.length(); k++) all[k] = vec4(0.5);
                gl_FragData = all;
                gl_FragData[i == 3 ? 0 : 1] = gl_TexCoord[i == 3 ? 0 : i];
            }));
    draw_cells(4);
}

CASE(invariant_and_centroid_varyings_meet_in_both_stages)
{
    use(GLSL_120(
            invariant gl_Position;
            invariant centroid varying vec2 at;
            centroid varying float middle;
            varying mat2x3 frames[2];
            varying vec4 unread;
            invariant frames;
            void main() {
                gl_Position = unread = ftransform();
                at = abs(gl_Vertex.xy);
                middle = 0.5;
                frames[0] = frames[1] = mat2x3(gl_Vertex.x);
            }),
        GLSL_120(
            invariant centroid varying vec2 at;
            centroid varying float middle;
            invariant varying mat2x3 frames[2];
            varying vec4 unwritten;
            const bool IS_DEBUGGING = false;
            void main() { gl_FragColor = IS_DEBUGGING ? unwritten : vec4(at * middle, frames[1][1].y, 1); }));
    draw_cells(1);
}

CASE(everything_may_be_invariant)
{
    use("#version 120\n#pragma STDGL invariant(all)\n" PLACES, GLSL_120(invariant varying vec2 at; void main() { gl_FragColor = at.xyxy; }));
    draw_cells(1);
}

/* The outline is wide and clipped, so that our own shaders need their share too. */
static void draw_filled_and_outlined(void)
{
    glClipPlane(GL_CLIP_PLANE0, DOUBLES(1, 0, 0, 0.95));
    glEnable(GL_CLIP_PLANE0);
    square(0.5f);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(5);
    square(0.81f);
}

CASE(all_the_varyings_that_are_promised_can_be_used)
{
    static const char *const shapes[][2] = {{"vec4", "gl_MaxVaryingFloats / 4"}, {"float", "32"}, {"vec2", "16"}};
    for (int i = 0; i < COUNT(shapes); i++) {
        char common[200], vertex[600], fragment[600];
        /* Mesa counts the clip vertex against its own limit. */
        snprintf(common, sizeof common, "const int N = %s; varying %s v[N];\n#define T %s\n",
                 ON_MESA && i == 0 ? "8" : shapes[i][1], shapes[i][0], shapes[i][0]);
        snprintf(vertex, sizeof vertex, "%s void main() { gl_ClipVertex = gl_Position = gl_Vertex;"
                 "for (int k = 0; k < N; k++) v[k] = T(gl_Vertex.x + float(k)); }", common);
        snprintf(fragment, sizeof fragment, "%s void main() { float sum = 0.0;"
                 "for (int k = 0; k < N; k++) sum += float(v[k]) - float(k); gl_FragColor = vec4(sum / float(N), 0.5, 1, 1); }", common);
        use(vertex, fragment);
        glViewport(i % 2 * 80, i / 2 * 80, 80, 80);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        draw_filled_and_outlined();
    }
}

CASE(all_the_uniforms_that_are_promised_can_be_used)
{
    /* Each stage has one more vector for its index. Mesa keeps some for itself. */
#define TABLE(name, limit) "uniform vec4 " name "[" limit " / 4 - SPARE]; uniform int " name "_at;"
    char vertex[400], fragment[400], name[40];
    snprintf(vertex, sizeof vertex, "#define SPARE %d\n" TABLE("places", "gl_MaxVertexUniformComponents")
             "void main() { gl_ClipVertex = gl_Position = gl_Vertex + places[places_at]; }", ON_MESA ? 64 : 1);
    snprintf(fragment, sizeof fragment, "#define SPARE %d\n" TABLE("colors", "gl_MaxFragmentUniformComponents")
             "void main() { gl_FragColor = colors[colors_at]; }", ON_MESA ? 64 : 1);
    use(vertex, fragment);
    FOR_EACH(limit, GL_MAX_VERTEX_UNIFORM_COMPONENTS, GL_MAX_FRAGMENT_UNIFORM_COMPONENTS) {
        GLint components;
        glGetIntegerv(limit, &components);
        int last = components / 4 - (ON_MESA ? 65 : 2);
        snprintf(name, sizeof name, "%s[%d]", limit_index ? "colors" : "places", last);
        glUniform4f(uniform(name), 0.1f, limit_index, 0, 0);
        glUniform1i(uniform(limit_index ? "colors_at" : "places_at"), last);
    }
    draw_filled_and_outlined();
}

CASE(arrays_of_scalars_count_by_their_components)
{
    static GLfloat levels[20000];
    GLint room;
    glGetIntegerv(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, &room);
    int length = ON_MESA ? 500 : room / 2 - 1;
    char source[600];
    REQUIRE(length <= COUNT(levels));
    snprintf(source, sizeof source, "#version 120\n#define LENGTH %d\n%s", length, GLSL(
        uniform float levels[LENGTH];
        uniform vec2 pairs[3] = vec2[](vec2(0.1, 0.2), vec2(0.3, 0.4), vec2(0.5, 0.6));
        uniform bool flags[5];
        uniform ivec2 steps[LENGTH / 5];
        uniform int i;
        vec2 chosen(vec2 all[3]) { return all[i / 2]; }
        void main() { gl_FragColor = vec4(levels[LENGTH - 1 - i], chosen(pairs), 1) * (flags[i] ? steps[i].y / 8.0 : 1); }));
    GLuint program = use(PLACES, source);
    for (int i = 0; i < length; i++) levels[i] = (length - i) * 0.2f;
    glUniform1fv(uniform("levels"), length, levels);
    glUniform1iv(uniform("flags[3]"), 2, INTS(1, 1));
    glUniform2iv(uniform("steps[3]"), 2, INTS(1, 3, 2, 6));
    glGetUniformfv(program, uniform("pairs[2]"), levels);
    show_floats("pair", levels, 2);
    draw_cells(5);
}

CASE(chains_of_operators_and_of_branches_may_be_long)
{
    static char source[30000] = "uniform int i; varying vec2 at; void main() { int n = 100 * i; float level;";
    /* llvmpipe goes wrong where branches are nested this deep. */
    if (ON_MESA) strcat(source, "if (n < 400) level = (float(n) + 0.5) / 500.0; else ");
    else for (int k = 0; k < 400; k++) sprintf(source + strlen(source), "if (n <= %d) level = %g; else ", k, (k + 0.5) / 500);
    strcat(source, "level = 1.0; vec2 sum = at.x * at");
    for (int k = 0; k < 400; k++) strcat(source, k % 4 ? " + at" : " - at.y");
    strcat(source, "; gl_FragColor = vec4(level, sum / 300.0, 1.0); }");
    paint(source, 5);
}

CASE(fragment_shader_reads_every_light)
{
    FOR_EACH(light, GL_LIGHT2, GL_LIGHT7) glLightfv(light, GL_DIFFUSE, FLOATS(light_index, 0.4f, 0.2f, 1));
    paint(GLSL(
        uniform int i;
        void main() { gl_FragColor = gl_LightSource[i].diffuse * 0.5 + gl_FrontLightProduct[i].diffuse * gl_BackLightProduct[i].diffuse; }), 8);
}

CASE(attributes_may_share_a_location)
{
    GLuint program = unlinked(GLSL(
        attribute vec3 solid;
        attribute vec2 planar;
        uniform int i;
        void main() { gl_Position = ftransform(); gl_FrontColor = i == 0 ? vec4(solid, 1.0) : planar.yxxy; }), NULL);
    glBindAttribLocation(program, 5, "solid");
    glBindAttribLocation(program, 5, "planar");
    link_and_use(program);
    glVertexAttrib3f(5, 1, 0.5f, 0.25f);
    draw_cells(2);
}
