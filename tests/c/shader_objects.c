/* Compiling, linking, querying and deleting shaders and programs, and setting their uniforms. */
#include "shaders.h"

#define SHOW_NUMBER(expression) printf("%s %d\n", #expression, (int)(expression))

static int log_has(GLuint shader, const char *text)
{
    char log[2000];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    return strstr(log, text) != NULL;
}

CASE(errors_name_the_line_and_the_variable_as_the_user_wrote_them)
{
    GLuint syntax = compiled(GL_VERTEX_SHADER, "// one\n\nvoid main() {\n  gl_Position = ;\n}\n");
    GLuint types = compiled(GL_FRAGMENT_SHADER, "/* one\n two */\nuniform vec3 texture;\nvoid main() {\n\n  texture = vec3(1.0);\n}\n");
    REQUIRE(!shader_value(syntax, GL_COMPILE_STATUS) && log_has(syntax, "0:4("));
    REQUIRE(!shader_value(types, GL_COMPILE_STATUS) && log_has(types, "0:6(") && log_has(types, "texture'"));
    REQUIRE(!log_has(types, "glassic"));
}

CASE(source_is_joined_from_pieces_and_given_back)
{
    const char *pieces[] = {"void main() { IGNORED", "gl_FragColor = vec4(1.0); }"};
    char text[100];
    GLsizei length;
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    SHOW_NUMBER(shader_value(shader, GL_SHADER_SOURCE_LENGTH));
    glShaderSource(shader, 2, pieces, INTS(14, -1));
    glCompileShader(shader);
    FOR_EACH(name, GL_SHADER_TYPE, GL_COMPILE_STATUS, GL_DELETE_STATUS, GL_SHADER_SOURCE_LENGTH, GL_INFO_LOG_LENGTH)
        SHOW_NUMBER(shader_value(shader, name));
    FOR_EACH(room, 100, 5, 1) {
        glGetShaderSource(shader, room, &length, text);
        printf("%d [%s]\n", length, text);
    }
    SHOW_ERROR_OF(glShaderSource(shader, -1, pieces, NULL));
    SHOW_ERROR_OF(glGetShaderSource(shader, -1, &length, text));
}

CASE(programs_that_cannot_work_do_not_link)
{
    static const char *const sources[][2] = {
        {GLSL(void helper() {}), NULL},
        {GLSL(void main() { gl_FrontColor = gl_Color; }), NULL},
        {GLSL(void missing(); void main() { missing(); gl_Position = gl_Vertex; }), NULL},
        {PLAIN_VERTEX, GLSL(varying vec4 unknown; void main() { gl_FragColor = unknown; })},
        {GLSL(varying vec3 v; void main() { v = gl_Normal; gl_Position = gl_Vertex; }), GLSL(varying vec4 v; void main() { gl_FragColor = v; })},
        {GLSL(varying vec4 v; void main() { gl_Position = gl_Vertex; }), GLSL(varying vec4 v; void main() { gl_FragColor = v; })},
        {GLSL(uniform vec4 u; void main() { gl_Position = u; }), GLSL(uniform float u; void main() { gl_FragColor = vec4(u); })},
    };
    for (int i = 0; i < COUNT(sources); i++) {
        GLuint program = unlinked(sources[i][0], sources[i][1]);
        glLinkProgram(program);
        REQUIRE(!program_value(program, GL_LINK_STATUS) && program_value(program, GL_INFO_LOG_LENGTH) > 10);
        SHOW_ERROR_OF(glUseProgram(program));
        SHOW_NUMBER(glGetUniformLocation(program, "u"));
        show_error();
    }
}

CASE(varying_that_only_dead_code_reads_need_not_be_written)
{
    use(GLSL(varying vec4 extra; void main() { gl_Position = gl_Vertex; }),
        GLSL(varying vec4 extra; vec4 unused() { return extra; } void main() { gl_FragColor = vec4(1.0); }));
    square(0.5f);
}

CASE(several_shaders_of_one_stage_are_linked_together)
{
    GLuint program = unlinked(GLSL(vec4 placed(); void main() { gl_Position = placed(); }),
                              GLSL(float level; void raise(); void main() { level = 0.25; raise(); gl_FragColor = vec4(level); }));
    attach(program, GL_VERTEX_SHADER, GLSL(vec4 placed() { return ftransform() * vec4(1, 0.5, 1, 1); }));
    attach(program, GL_FRAGMENT_SHADER, GLSL(float level; void raise() { level += gl_FragCoord.x / 300.0; }));
    link_and_use(program);
    square(0.8f);
}

CASE(deleted_objects_live_on_while_they_are_needed)
{
    GLuint shader = compiled(GL_FRAGMENT_SHADER, GLSL(void main() { gl_FragColor = vec4(0, 1, 0, 1); })), attached[2] = {0};
    GLuint program = glCreateProgram();
    GLsizei count;
    glAttachShader(program, shader);
    glDeleteShader(shader);
    link_and_use(program);
    glDeleteProgram(program);
    glGetAttachedShaders(program, 2, &count, attached);
    REQUIRE(count == 1 && attached[0] == shader);
    REQUIRE(glIsShader(shader) && shader_value(shader, GL_DELETE_STATUS));
    REQUIRE(glIsProgram(program) && program_value(program, GL_DELETE_STATUS));
    square(0.5f);
    glUseProgram(0);
    REQUIRE(!glIsShader(shader) && !glIsProgram(program));
}

CASE(program_in_use_changes_when_it_is_linked_again_but_not_when_that_fails)
{
    GLuint shader = compiled(GL_FRAGMENT_SHADER, PLAIN_FRAGMENT), program = glCreateProgram();
    const char *sources[] = {GLSL(void main() { gl_FragColor = vec4(1, 0, 0, 1); }), GLSL(void other() {})};
    glAttachShader(program, shader);
    link_and_use(program);
    use_grid(2);
    for (int i = 0; i < 3; i++) {
        enter_cell(i);
        square(0.8f);
        glShaderSource(shader, 1, &sources[i % 2], NULL);
        glCompileShader(shader);
        glLinkProgram(program);
    }
}

CASE(names_of_the_wrong_kind_are_refused)
{
    GLuint shader = compiled(GL_VERTEX_SHADER, PLAIN_VERTEX), program = glCreateProgram();
    GLint value;
    SHOW_ERROR_OF(glCreateShader(GL_TEXTURE_2D));
    FOR_EACH(name, shader, program, 999) {
        SHOW_ERROR_OF(glCompileShader(name));
        SHOW_ERROR_OF(glAttachShader(name, shader));
        SHOW_ERROR_OF(glAttachShader(program, name));
        SHOW_ERROR_OF(glLinkProgram(name));
        SHOW_ERROR_OF(glValidateProgram(name));
        SHOW_ERROR_OF(glUseProgram(name));
        SHOW_ERROR_OF(glGetShaderiv(name, GL_SHADER_TYPE, &value));
        SHOW_ERROR_OF(glGetProgramiv(name, GL_SHADER_TYPE, &value));
        SHOW_ERROR_OF(glBindAttribLocation(name, 1, "a"));
        SHOW_ERROR_OF(glDetachShader(program, name));
    }
    SHOW_ERROR_OF(glBindAttribLocation(program, 1, "gl_Normal"));
    SHOW_ERROR_OF(glBindAttribLocation(program, 16, "a"));
    SHOW_ERROR_OF(glDeleteShader(program));
    SHOW_ERROR_OF(glDeleteProgram(shader));
    SHOW_ERROR_OF(glDeleteProgram(0));
}

CASE(calls_of_the_extension_take_either_kind)
{
    const char *source = GLSL(uniform vec2 tint; void main() { gl_FragColor = tint.xyxy; });
    GLhandleARB shader = glCreateShaderObjectARB(GL_FRAGMENT_SHADER_ARB), program = glCreateProgramObjectARB();
    glShaderSourceARB(shader, 1, &source, NULL);
    glCompileShaderARB(shader);
    glAttachObjectARB(program, shader);
    glLinkProgramARB(program);
    glUseProgramObjectARB(program);
    glUniform2fARB(glGetUniformLocationARB(program, "tint"), 1, 0.5f);
    square(0.5f);
    REQUIRE(glGetHandleARB(GL_PROGRAM_OBJECT_ARB) == program);
    FOR_EACH(object, shader, program) {
        GLfloat value = 0;
        glGetObjectParameterfvARB(object, GL_OBJECT_TYPE_ARB, &value);
        show_floats("type", &value, 1);
        glDeleteObjectARB(object);
    }
    REQUIRE(shader_value(shader, GL_DELETE_STATUS) && program_value(program, GL_DELETE_STATUS));
}

static GLuint use_many_uniforms(void)
{
    return use(GLSL_120(
        struct Lamp { vec3 position; float power[2]; };
        uniform Lamp lamps[2];
        uniform mat2x3 frame;
        uniform bvec2 flags;
        uniform ivec3 counts = ivec3(1, 2, 3);
        uniform float weights[3] = float[](0.5, 1.5, 2.5), unused;
        attribute mat2 turn;
        attribute float lift, ignored;
        void main() {
            gl_Position = gl_ProjectionMatrix * gl_Vertex + vec4(turn[0], turn[1]) * lift;
            for (int i = 0; i < counts.x; i++) gl_Position.xyz += lamps[i].position * lamps[i].power[i] * weights[i];
            if (any(flags)) gl_Position.xyz += frame[0] + frame[1];
        }),
        GLSL(uniform sampler1D ramp; uniform sampler2DShadow depths;
             void main() { gl_FragColor = texture1D(ramp, 0.5) + shadow2D(depths, vec3(0.5)); }));
}

static int by_text(const void *a, const void *b) { return strcmp(a, b); }

CASE(active_variables_are_listed_under_the_names_of_the_source)
{
    GLuint program = use_many_uniforms();
    FOR_EACH(kind, GL_ACTIVE_UNIFORMS, GL_ACTIVE_ATTRIBUTES) {
        char lines[32][80], name[40];
        int count = program_value(program, kind);
        for (int i = 0; i < count; i++) {
            GLint size;
            GLenum type;
            (kind == GL_ACTIVE_UNIFORMS ? glGetActiveUniform : glGetActiveAttrib)(program, i, sizeof name, NULL, &size, &type, name);
            snprintf(lines[i], sizeof *lines, "%s of %d 0x%x", name, size, type);
        }
        qsort(lines, count, sizeof *lines, by_text);
        for (int i = 0; i < count; i++) puts(lines[i]);
    }
    SHOW_NUMBER(program_value(program, GL_ACTIVE_UNIFORM_MAX_LENGTH));
    SHOW_NUMBER(program_value(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH));
    static const char *const names[] = {
        "weights", "weights[0]", "weights[2]", "weights[3]", "weights[02]", "weights[-1]", "lamps",
        "lamps[1].power", "lamps[1].power[1]", "lamps[2].power", "unused", "gl_ProjectionMatrix", "", "lift",
    };
    for (int i = 0; i < COUNT(names); i++) printf("[%s] %d\n", names[i], uniform(names[i]) >= 0);
    REQUIRE(glGetAttribLocation(program, "turn") > 0 && glGetAttribLocation(program, "lift") > 0);
    REQUIRE(glGetAttribLocation(program, "ignored") == -1 && glGetAttribLocation(program, "gl_Vertex") == -1);
}

static void show_uniform(GLuint program, const char *name, int count)
{
    GLfloat values[16] = {0};
    glGetUniformfv(program, uniform(name), values);
    show_floats(name, values, count);
}

CASE(uniforms_start_from_their_initializers_and_keep_what_is_set)
{
    GLuint program = use_many_uniforms();
    for (int pass = 0; pass < 2; pass++) {
        show_uniform(program, "counts", 3);
        show_uniform(program, "weights", 1);
        show_uniform(program, "weights[2]", 1);
        show_uniform(program, "flags", 2);
        show_uniform(program, "frame", 6);
        show_uniform(program, "lamps[1].power[1]", 1);
        show_uniform(program, "ramp", 1);
        glUniform3i(uniform("counts"), -4, 5, 6);
        glUniform1fv(uniform("weights[1]"), 4, FLOATS(7, 8, 9, 10));
        glUniform2f(uniform("flags"), -0.0f, 0.25f);
        glUniformMatrix2x3fv(uniform("frame"), 1, GL_TRUE, FLOATS(1, 2, 3, 4, 5, 6));
        glUniform1fv(uniform("lamps[1].power"), 2, FLOATS(11, 12));
        glUniform1i(uniform("ramp"), 15);
    }
}

CASE(initializer_in_one_stage_serves_the_other)
{
    use(GLSL_120(uniform vec3 tint = vec3(0, 1, 1); void main() { gl_Position = gl_Vertex; }),
        GLSL_120(uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }));
    square(0.5f);
}

CASE(uniforms_refuse_what_does_not_fit_them)
{
    SHOW_ERROR_OF(glUniform1f(0, 1));
    GLuint program = use_many_uniforms();
    SHOW_ERROR_OF(glUniform1f(-1, 1));
    SHOW_ERROR_OF(glUniform1f(-2, 1));
    SHOW_ERROR_OF(glUniform1f(9999, 1));
    SHOW_ERROR_OF(glUniform1i(uniform("weights"), 1));
    SHOW_ERROR_OF(glUniform2f(uniform("weights"), 1, 2));
    SHOW_ERROR_OF(glUniform3f(uniform("counts"), 1, 2, 3));
    SHOW_ERROR_OF(glUniform3iv(uniform("counts"), 2, INTS(9, 9, 9, 9, 9, 9)));
    SHOW_ERROR_OF(glUniform1fv(uniform("weights"), -1, FLOATS(1)));
    SHOW_ERROR_OF(glUniformMatrix3x2fv(uniform("frame"), 1, GL_FALSE, FLOATS(1, 2, 3, 4, 5, 6)));
    SHOW_ERROR_OF(glUniform1f(uniform("ramp"), 1));
    SHOW_ERROR_OF(glUniform1i(uniform("ramp"), -1));
    SHOW_ERROR_OF(glUniform1i(uniform("ramp"), 9999));
    show_uniform(program, "counts", 3);
    show_uniform(program, "ramp", 1);
}

CASE(samplers_of_two_types_on_one_unit_draw_nothing)
{
    GLuint program = use(NULL, GLSL(uniform sampler2D a; uniform samplerCube b;
        void main() { gl_FragColor = gl_Color + texture2D(a, vec2(0.0)) + textureCube(b, vec3(1.0)); }));
    use_grid(2);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, FLOATS(-1, -1, 1, -1, 0, 1));
    for (int unit = 0; unit < 2; unit++) {
        glUniform1i(uniform("b"), unit);
        glValidateProgram(program);
        SHOW_NUMBER(program_value(program, GL_VALIDATE_STATUS));
        enter_cell(unit);
        SHOW_ERROR_OF(glDrawArrays(GL_TRIANGLES, 0, 3));
    }
}

CASE(lists_record_the_program_and_its_uniforms)
{
    GLuint program = use(NULL, GLSL(uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1.0); }));
    GLint tint = uniform("tint");
    glUseProgram(0);
    use_grid(2);
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 3; i++) {
        glUseProgram(i == 1 ? 0 : program);
        if (i != 1) glUniform3fv(tint, 1, FLOATS(1, i / 2.0f, 0));
        enter_cell(i);
        square(0.8f);
    }
    glEndList();
    SHOW(GL_CURRENT_PROGRAM, 1);
    glCallList(1);
    show_uniform(program, "tint", 3);
}
