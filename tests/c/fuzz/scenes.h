/* Sequences that reach state which single random calls would hardly ever reach. Other calls cut into them. */

static void interlude(void)
{
    while (one_in(4)) make_random_call();
}

#define STEP(...) (interlude(), CALL(__VA_ARGS__))
#define REPEAT(most) for (int left = 1 + below(most); left--;)

static void play_scene(void);

static void primitive(void)
{
    STEP(glBegin, below(10));
    REPEAT(12) {
        if (one_in(2)) CALL(glColor);
        if (one_in(3)) call_with(function_named(ONE_OF(char *, "glNormal", "glTexCoord", "glMultiTexCoord", "glMaterial",
            "glEdgeFlag", "glVertexAttrib", "glArrayElement", "glEvalCoord", "glCallList", "glFogCoord", "glIndex")), NULL, 0);
        if (one_in(20)) make_random_call();
        one_in(4) ? CALL(glVertex) : CALL(glVertex3f);
    }
    CALL(glEnd);
}

static void shape(void)
{
    call_with(function_named(ONE_OF(char *, "glutSolidSphere", "glutWireTorus", "glutSolidCube", "glutSolidCone", "glRect",
                                    "glutStrokeString", "glutSolidDodecahedron")), NULL, 0);
}

static void style(void)
{
    REPEAT(3) STEP(glEnable, ONE_OF(long, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_LINE_STIPPLE, GL_LINE_SMOOTH, GL_FOG,
                                    GL_POINT_SMOOTH, GL_CLIP_PLANE0, GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE, GL_TEXTURE_GEN_S));
    REPEAT(3) call_with(function_named(ONE_OF(char *, "glPolygonMode", "glLineStipple", "glLineWidth", "glPointSize",
                                              "glClipPlane", "glShadeModel", "glLight", "glTexEnv", "glViewport")), NULL, 0);
    primitive();
}

static void list(void)
{
    long name = 1 + below(4), mode = ONE_OF(long, GL_COMPILE, GL_COMPILE_AND_EXECUTE);
    CALL(glNewList, name, mode);
    REPEAT(3) one_in(4) ? (void)STEP(glCallList, 1 + below(4)) : play_scene();
    CALL(glEndList);
    REPEAT(3) STEP(glCallList, name);
}

static long texture(void)
{
    long name = 1 + below(4), side = 1 << below(6);
    STEP(glBindTexture, GL_TEXTURE_2D, name);
    STEP(glTexImage2D, GL_TEXTURE_2D, 0, ANY, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    one_in(2) ? STEP(glGenerateMipmap, GL_TEXTURE_2D) : STEP(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    return name;
}

static void textured(void)
{
    if (one_in(2)) texture(), STEP(glEnable, GL_TEXTURE_2D);
    else
        STEP(glTexImage1D), STEP(glTexImage2D), STEP(glTexImage3D), STEP(glTexParameter),
        STEP(glEnable, ONE_OF(long, GL_TEXTURE_1D, GL_TEXTURE_3D));
    REPEAT(3) call_with(function_named(ONE_OF(char *, "glTexSubImage2D", "glCopyTexSubImage2D",
                                              "glCopyTexImage2D", "glGetTexImage")), NULL, 0);
    primitive();
}

static void offscreen(void)
{
    long color = texture();
    STEP(glBindFramebufferEXT, GL_FRAMEBUFFER, 1 + below(2));
    STEP(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color, 0);
    if (one_in(2)) {
        STEP(glBindRenderbufferEXT, GL_RENDERBUFFER, 1);
        one_in(3) ? STEP(glRenderbufferStorageMultisample, GL_RENDERBUFFER) : STEP(glRenderbufferStorage, GL_RENDERBUFFER);
        STEP(glFramebufferRenderbuffer, GL_FRAMEBUFFER, ANY, GL_RENDERBUFFER, 1);
    }
    play_scene();
    STEP(glReadPixels), STEP(glBindFramebuffer, GL_DRAW_FRAMEBUFFER, 0), STEP(glBlitFramebuffer);
}

static void fill_buffer(long target)
{
    STEP(glBindBuffer, target, 1 + below(4));
    STEP(glBufferData, target, 4096, ANY, GL_STATIC_DRAW);
}

static void arrays(void)
{
    if (one_in(2)) fill_buffer(GL_ARRAY_BUFFER);
    if (one_in(4)) fill_buffer(GL_ELEMENT_ARRAY_BUFFER);
    STEP(glVertexPointer, 3, GL_FLOAT), STEP(glEnableClientState, GL_VERTEX_ARRAY);
    if (one_in(2)) STEP(glColorPointer), STEP(glEnableClientState, GL_COLOR_ARRAY);
    if (one_in(3)) STEP(glVertexAttribPointer, 1), STEP(glEnableVertexAttribArray, 1);
    /* Long draws that are repeated go through the cache of arrays. */
    long mode = below(10), count = ONE_OF(long, 6, 12, 300), is_indexed = one_in(2);
    REPEAT(5) is_indexed ? STEP(glDrawElements, mode, count, GL_UNSIGNED_SHORT) : STEP(glDrawArrays, mode, 0, count);
}

static void attach_shader(long program, long stage)
{
    long shader = CALL(glCreateShader, stage);
    CALL(glShaderSource, shader, 1), STEP(glCompileShader, shader), STEP(glAttachShader, program, shader);
}

static void shaded(void)
{
    long program = STEP(glCreateProgram);
    if (!one_in(4)) attach_shader(program, GL_VERTEX_SHADER);
    if (!one_in(4)) attach_shader(program, GL_FRAGMENT_SHADER);
    STEP(glLinkProgram, program), STEP(glUseProgram, program);
    REPEAT(8) STEP(glUniform, below(8));
    play_scene();
}

static void pixels(void)
{
    if (one_in(5)) fill_buffer(ONE_OF(long, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER));
    one_in(2) ? STEP(glRasterPos) : STEP(glWindowPos);
    REPEAT(6) call_with(function_named(ONE_OF(char *, "glPixelStore", "glPixelTransfer", "glPixelZoom", "glDrawPixels", "glDrawPixels",
                                              "glCopyPixels", "glReadPixels", "glBitmap", "glutBitmapString", "glAccum")), NULL, 0);
}

static void reported(void)
{
    STEP(glSelectBuffer), STEP(glFeedbackBuffer), STEP(glRenderMode, ONE_OF(long, GL_SELECT, GL_FEEDBACK)), STEP(glPushName);
    play_scene();
    STEP(glRenderMode, GL_RENDER);
}

static void counted(void)
{
    long name = 1 + below(3);
    STEP(glBeginQuery, GL_SAMPLES_PASSED, name);
    play_scene();
    STEP(glEndQuery, GL_SAMPLES_PASSED), STEP(glGetQueryObjectuiv, name);
}

static void evaluated(void)
{
    STEP(glMap2f, GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 3), STEP(glEnable, GL_MAP2_VERTEX_3), STEP(glMapGrid2f);
    STEP(glMap1f, GL_MAP1_VERTEX_3, 0, 1, 3, 4), STEP(glEnable, GL_MAP1_VERTEX_3), STEP(glEvalMesh2), STEP(glEvalMesh1);
}

static void quadric(void)
{
    STEP(gluNewQuadric), STEP(gluQuadricDrawStyle), STEP(gluQuadricNormals), STEP(gluQuadricCallback);
    call_with(function_named(ONE_OF(char *, "gluSphere", "gluCylinder", "gluDisk", "gluPartialDisk")), NULL, 0);
}

static void tessellated(void)
{
    STEP(gluNewTess), STEP(gluTessProperty), STEP(gluTessCallback, ANY, GLU_TESS_COMBINE);
    REPEAT(4) STEP(gluTessCallback);
    STEP(gluTessBeginPolygon);
    REPEAT(3) {
        CALL(gluTessBeginContour);
        REPEAT(10) CALL(gluTessVertex);
        STEP(gluTessEndContour);
    }
    STEP(gluTessEndPolygon);
}

static void spline(void)
{
    STEP(gluNewNurbsRenderer), STEP(gluNurbsCallback);
    REPEAT(3) STEP(gluNurbsProperty);
    if (one_in(3)) {
        STEP(gluBeginCurve), STEP(gluNurbsCurve, ANY, 8, ANY, 3, ANY, 4, GL_MAP1_VERTEX_3), STEP(gluEndCurve);
        return;
    }
    STEP(gluBeginSurface), STEP(gluNurbsSurface, ANY, 8, ANY, 8, ANY, 16, 4, ANY, 4, 4, ONE_OF(long, GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4));
    if (one_in(2)) CALL(gluBeginTrim), STEP(gluPwlCurve, ANY, 5, ANY, 2, GLU_MAP1_TRIM_2), CALL(gluEndTrim);
    STEP(gluEndSurface);
}

/* Images of any format, in any target and level, and then whatever reads or replaces them. */
static void images(void)
{
    long target = ONE_OF(long, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB);
    long side = 1 + below(9), format = ONE_OF(long, GL_RGBA, GL_LUMINANCE, GL_DEPTH_COMPONENT, GL_RG_INTEGER);
    long internal = format == GL_RG_INTEGER ? GL_RG16I : format == GL_RGBA ? ANY : format;
    long image = target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target, name = 10 + below(20);
    STEP(glBindTexture, target, name), STEP(glTexParameter, target), STEP(glEnable, target);
    if (target == GL_TEXTURE_1D) STEP(glTexImage1D, target, 0, internal, side, ANY, format, GL_SHORT), STEP(glTexSubImage1D, target);
    else if (target == GL_TEXTURE_3D)
        STEP(glTexImage3D, target, 0, internal, side, side, side, ANY, format, GL_SHORT), STEP(glCopyTexSubImage3D, target);
    else if (one_in(4)) STEP(glTexStorage2D, target, 1 + below(2), ANY, side, side);
    else
        for (int face = 0; face < (image == target ? 1 : 6); face++)
            CALL(glTexImage2D, image + face, 0, internal, side, side, 0, format, GL_SHORT);
    STEP(glTexParameter, target), STEP(glGenerateMipmap, target), STEP(glGetTexImage, image, below(2), format);
    if (one_in(2)) {
        STEP(glBindFramebufferEXT, GL_FRAMEBUFFER, 3);
        long point = format == GL_DEPTH_COMPONENT ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
        if (target == GL_TEXTURE_3D) STEP(glFramebufferTextureLayer, GL_FRAMEBUFFER, point, name);
        else if (target == GL_TEXTURE_1D) STEP(glFramebufferTexture1D, GL_FRAMEBUFFER, point, target, name);
        else STEP(glFramebufferTexture2D, GL_FRAMEBUFFER, point, image, name);
        STEP(glClear), STEP(glReadPixels, 0, 0, ANY, ANY, format), STEP(glCopyPixels), STEP(glCopyTexSubImage2D, image);
    }
    play_scene();
}

static void windows(void)
{
    STEP(glutDisplayFunc), STEP(glutReshapeFunc), STEP(glutTimerFunc), STEP(glutCloseFunc);
    if (one_in(3)) STEP(glutCreateSubWindow, glutGetWindow());
    STEP(glutReshapeWindow), STEP(glutPostRedisplay), STEP(glutMainLoopEvent);
}

static void play_scene(void)
{
    static void (*const scenes[])(void) = {primitive, primitive, primitive, shape, style, list, textured, images, offscreen, arrays,
                                           arrays, shaded, pixels, reported, counted, evaluated, quadric, tessellated, spline, windows};
    static int depth;
    depth++;
    depth > 3 ? primitive() : scenes[below(COUNT(scenes))]();
    depth--;
}
