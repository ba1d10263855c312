// The state that a shader can read (GLSL 1.20, section 7.5).
// A shader gets only the declarations that it needs. Each begins in the first column.

uniform mat4 glassic_ModelViewMatrix;
uniform mat4 glassic_ProjectionMatrix;
uniform mat4 glassic_ModelViewProjectionMatrix;
uniform mat4 glassic_TextureMatrix[glassic_MaxTextureCoords];

uniform mat4 glassic_ModelViewMatrixInverse;
uniform mat4 glassic_ProjectionMatrixInverse;
uniform mat4 glassic_ModelViewProjectionMatrixInverse;
uniform mat4 glassic_TextureMatrixInverse[glassic_MaxTextureCoords];

uniform mat4 glassic_ModelViewMatrixTranspose;
uniform mat4 glassic_ProjectionMatrixTranspose;
uniform mat4 glassic_ModelViewProjectionMatrixTranspose;
uniform mat4 glassic_TextureMatrixTranspose[glassic_MaxTextureCoords];

uniform mat4 glassic_ModelViewMatrixInverseTranspose;
uniform mat4 glassic_ProjectionMatrixInverseTranspose;
uniform mat4 glassic_ModelViewProjectionMatrixInverseTranspose;
uniform mat4 glassic_TextureMatrixInverseTranspose[glassic_MaxTextureCoords];

uniform mat3 glassic_NormalMatrix;
uniform float glassic_NormalScale;

uniform vec4 glassic_ClipPlane[glassic_MaxClipPlanes];

struct glassic_PointParameters {
    float size;
    float sizeMin;
    float sizeMax;
    float fadeThresholdSize;
    float distanceConstantAttenuation;
    float distanceLinearAttenuation;
    float distanceQuadraticAttenuation;
};
uniform glassic_PointParameters glassic_Point;

struct glassic_MaterialParameters {
    vec4 emission;
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    float shininess;
};
uniform glassic_MaterialParameters glassic_FrontMaterial;
uniform glassic_MaterialParameters glassic_BackMaterial;

struct glassic_LightSourceParameters {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec4 position;
    vec4 halfVector;
    vec3 spotDirection;
    float spotExponent;
    float spotCutoff;
    float spotCosCutoff;
    float constantAttenuation;
    float linearAttenuation;
    float quadraticAttenuation;
};
uniform glassic_LightSourceParameters glassic_LightSource[glassic_MaxLights];

struct glassic_LightModelParameters {
    vec4 ambient;
};
uniform glassic_LightModelParameters glassic_LightModel;

struct glassic_LightModelProducts {
    vec4 sceneColor;
};
uniform glassic_LightModelProducts glassic_FrontLightModelProduct;
uniform glassic_LightModelProducts glassic_BackLightModelProduct;

struct glassic_LightProducts {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
};
uniform glassic_LightProducts glassic_FrontLightProduct[glassic_MaxLights];
uniform glassic_LightProducts glassic_BackLightProduct[glassic_MaxLights];

uniform vec4 glassic_TextureEnvColor[glassic_MaxTextureUnits];
uniform vec4 glassic_EyePlaneS[glassic_MaxTextureCoords];
uniform vec4 glassic_EyePlaneT[glassic_MaxTextureCoords];
uniform vec4 glassic_EyePlaneR[glassic_MaxTextureCoords];
uniform vec4 glassic_EyePlaneQ[glassic_MaxTextureCoords];
uniform vec4 glassic_ObjectPlaneS[glassic_MaxTextureCoords];
uniform vec4 glassic_ObjectPlaneT[glassic_MaxTextureCoords];
uniform vec4 glassic_ObjectPlaneR[glassic_MaxTextureCoords];
uniform vec4 glassic_ObjectPlaneQ[glassic_MaxTextureCoords];

struct glassic_FogParameters {
    vec4 color;
    float density;
    float start;
    float end;
    float scale;
};
uniform glassic_FogParameters glassic_Fog;
