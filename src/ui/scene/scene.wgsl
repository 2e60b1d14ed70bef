// Colours are sRGB with premultiplied alpha throughout, as in egui.

struct Globals {
    clip_from_world: mat4x4<f32>,
    // xyz: the eye. w: the near plane's distance.
    eye: vec4<f32>,
    // xy: the focus. z: the range, at which everything has faded. w: the vertical exaggeration.
    focus: vec4<f32>,
    // xy: the size of the view in points. z: how far lines move towards the eye. w: the metres between ribs.
    screen: vec4<f32>,
    // xyz: its colour. w: the distance from the eye to the focus.
    sky: vec4<f32>,
    // The ground's colours at 0, 800, 1600, 2400 and 3200 m.
    tints: array<vec4<f32>, 5>,
}

@group(0) @binding(0) var<uniform> globals: Globals;
@group(1) @binding(0) var picture: texture_2d<f32>;
@group(1) @binding(1) var picture_sampler: sampler;

fn clearness(position: vec3<f32>) -> f32 {
    return 1.0 - smoothstep(0.6, 1.0, distance(position.xy, globals.focus.xy) / globals.focus.z);
}

struct Ground {
    @builtin(position) clip: vec4<f32>,
    @location(0) position: vec3<f32>,
    @location(1) slope: vec2<f32>,
    @location(2) uv: vec2<f32>,
}

@vertex
fn ground_vertex(
    @location(0) position: vec3<f32>,
    @location(1) slope: vec2<f32>,
    @location(2) in_tile: vec2<f32>,
    @location(3) picture_part: vec4<f32>,
) -> Ground {
    let uv = mix(picture_part.xy, picture_part.zw, in_tile);
    return Ground(globals.clip_from_world * vec4(position, 1.0), position, slope, uv);
}

@fragment
fn ground_fragment(in: Ground) -> @location(0) vec4<f32> {
    let step = in.position.z / 800.0;
    var tint = mix(globals.tints[0], globals.tints[1], saturate(step));
    tint = mix(tint, globals.tints[2], saturate(step - 1.0));
    tint = mix(tint, globals.tints[3], saturate(step - 2.0));
    tint = mix(tint, globals.tints[4], saturate(step - 3.0));
    // Slopes are seen at a slant, where one sample would break thin roads into dots.
    let slant = (dpdy(in.uv) + 0.4 * dpdx(in.uv)) * 0.3;
    let draped = (textureSample(picture, picture_sampler, in.uv + slant)
        + textureSample(picture, picture_sampler, in.uv - slant)) / 2.0;
    let normal = normalize(vec3(-in.slope * globals.focus.w, 1.0));
    let light = 0.71 + 0.41 * dot(normal, normalize(vec3(-0.6, 0.45, 0.66)));
    let unlit = draped.rgb + tint.rgb * (1.0 - draped.a);
    // Shading alone cannot show on a dark map, so there light is added and taken away too.
    let colour = unlit * min(light, 1.03) + (1.0 - unlit.g) * 0.3 * (light - 0.85);
    return vec4(mix(globals.sky.rgb, colour, clearness(in.position)), 1.0);
}

struct Face {
    @builtin(position) clip: vec4<f32>,
    @location(0) position: vec3<f32>,
    @location(1) colour: vec4<f32>,
    // See `FaceVertex`.
    @location(2) pattern: vec3<f32>,
}

@vertex
fn face_vertex(
    @location(0) position: vec3<f32>,
    @location(1) colour: vec4<f32>,
    @location(2) pattern: vec3<f32>,
) -> Face {
    return Face(globals.clip_from_world * vec4(position, 1.0), position, colour, pattern);
}

// 1 on a thin line at each whole number. Lines too close to tell apart fade.
fn ruled(value: f32) -> f32 {
    let pixel = max(fwidth(value), 1e-6);
    return saturate(1.1 - abs(fract(value + 0.5) - 0.5) / pixel) * (1.0 - smoothstep(0.08, 0.25, pixel));
}

@fragment
fn face_fragment(in: Face) -> @location(0) vec4<f32> {
    let ribs = ruled(in.pattern.y / globals.screen.w);
    let grid = max(ruled(in.position.x / globals.screen.w / 2.0), ruled(in.position.y / globals.screen.w / 2.0));
    let up = in.pattern.z;
    let wall = 0.17 + 0.2 * pow(abs(2.0 * up - 1.0), 3.0) + 0.22 * ribs;
    let open_wall = (0.34 + 0.22 * ribs) * (1.0 - up) * (1.0 - up);
    // A zone right before the eye would be a veil over everything.
    let far = smoothstep(0.3, 0.75, distance(in.position, globals.eye.xyz) / max(globals.sky.w, 1.0));
    var opacities = array(1.0, wall * far, open_wall * far, (0.1 + 0.2 * grid) * far);
    return in.colour * opacities[u32(round(in.pattern.x))] * clearness(in.position);
}

struct Tinted {
    @builtin(position) clip: vec4<f32>,
    @location(0) position: vec3<f32>,
    @location(1) colour: vec4<f32>,
}

fn lifted(position: vec3<f32>) -> vec4<f32> {
    return globals.clip_from_world * vec4(mix(position, globals.eye.xyz, globals.screen.z), 1.0);
}

@vertex
fn line_vertex(
    @builtin(vertex_index) corner: u32,
    @location(0) first: vec3<f32>,
    @location(1) second: vec3<f32>,
    @location(2) colour: vec4<f32>,
    @location(3) width: f32,
) -> Tinted {
    var a = lifted(first);
    var b = lifted(second);
    // An end behind the eye has no place on screen: cut the segment at the near plane.
    let near = globals.eye.w;
    if max(a.w, b.w) < near {
        return Tinted(vec4(0.0, 0.0, -1.0, 1.0), first, colour);
    } else if a.w < near {
        a = mix(a, b, (near - a.w) / (b.w - a.w));
    } else if b.w < near {
        b = mix(b, a, (near - b.w) / (a.w - b.w));
    }
    let along = (b.xy / b.w - a.xy / a.w) * globals.screen.xy;
    let across = vec2(-along.y, along.x) / max(length(along), 1e-6) * width / globals.screen.xy;
    let is_second = corner >= 2u;
    let end = select(a, b, is_second);
    let side = select(-1.0, 1.0, (corner & 1u) == 1u);
    return Tinted(vec4(end.xy + across * side * end.w, end.zw), select(first, second, is_second), colour);
}

@fragment
fn line_fragment(in: Tinted) -> @location(0) vec4<f32> {
    return in.colour * clearness(in.position);
}
