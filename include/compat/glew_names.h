/* GLEW's name for each version, extension and function. Include GL/glew.h, and not this file.

   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0. */

#define GLASSIC_GLEW_FLAGS 840
#define GLASSIC_GLEW_NAMES \
    "GL_VERSION_1_0", \
    "GL_VERSION_1_1", \
    "GL_VERSION_1_2", \
    "GL_VERSION_1_3", \
    "GL_VERSION_1_4", \
    "GL_VERSION_1_5", \
    "GL_VERSION_2_0", \
    "GL_VERSION_2_1", \
    "GL_VERSION_3_0", \
    "GL_VERSION_3_1", \
    "GL_VERSION_3_2", \
    "GL_VERSION_3_3", \
    "GL_VERSION_4_0", \
    "GL_VERSION_4_1", \
    "GL_VERSION_4_2", \
    "GL_VERSION_4_3", \
    "GL_VERSION_4_4", \
    "GL_VERSION_4_5", \
    "GL_VERSION_4_6", \
    "GL_3DFX_multisample", \
    "GL_3DFX_tbuffer", \
    "GL_3DFX_texture_compression_FXT1", \
    "GL_AMD_blend_minmax_factor", \
    "GL_AMD_compressed_3DC_texture", \
    "GL_AMD_compressed_ATC_texture", \
    "GL_AMD_conservative_depth", \
    "GL_AMD_debug_output", \
    "GL_AMD_depth_clamp_separate", \
    "GL_AMD_draw_buffers_blend", \
    "GL_AMD_framebuffer_multisample_advanced", \
    "GL_AMD_framebuffer_sample_positions", \
    "GL_AMD_gcn_shader", \
    "GL_AMD_gpu_shader_half_float", \
    "GL_AMD_gpu_shader_int16", \
    "GL_AMD_gpu_shader_int64", \
    "GL_AMD_interleaved_elements", \
    "GL_AMD_multi_draw_indirect", \
    "GL_AMD_name_gen_delete", \
    "GL_AMD_occlusion_query_event", \
    "GL_AMD_performance_monitor", \
    "GL_AMD_pinned_memory", \
    "GL_AMD_program_binary_Z400", \
    "GL_AMD_query_buffer_object", \
    "GL_AMD_sample_positions", \
    "GL_AMD_seamless_cubemap_per_texture", \
    "GL_AMD_shader_atomic_counter_ops", \
    "GL_AMD_shader_ballot", \
    "GL_AMD_shader_gpu_shader_half_float_fetch", \
    "GL_AMD_shader_image_load_store_lod", \
    "GL_AMD_shader_stencil_export", \
    "GL_AMD_shader_trinary_minmax", \
    "GL_AMD_shader_explicit_vertex_parameter", \
    "GL_AMD_sparse_texture", \
    "GL_AMD_stencil_operation_extended", \
    "GL_AMD_texture_gather_bias_lod", \
    "GL_AMD_texture_texture4", \
    "GL_AMD_transform_feedback3_lines_triangles", \
    "GL_AMD_transform_feedback4", \
    "GL_AMD_vertex_shader_layer", \
    "GL_AMD_vertex_shader_tessellator", \
    "GL_AMD_vertex_shader_viewport_index", \
    "GL_ANDROID_extension_pack_es31a", \
    "GL_ANGLE_depth_texture", \
    "GL_ANGLE_framebuffer_blit", \
    "GL_ANGLE_framebuffer_multisample", \
    "GL_ANGLE_instanced_arrays", \
    "GL_ANGLE_pack_reverse_row_order", \
    "GL_ANGLE_program_binary", \
    "GL_ANGLE_texture_compression_dxt3", \
    "GL_ANGLE_texture_compression_dxt5", \
    "GL_ANGLE_texture_usage", \
    "GL_ANGLE_translated_shader_source", \
    "GL_APPLE_aux_depth_stencil", \
    "GL_APPLE_client_storage", \
    "GL_APPLE_clip_distance", \
    "GL_APPLE_color_buffer_packed_float", \
    "GL_APPLE_copy_texture_levels", \
    "GL_APPLE_element_array", \
    "GL_APPLE_fence", \
    "GL_APPLE_float_pixels", \
    "GL_APPLE_flush_buffer_range", \
    "GL_APPLE_framebuffer_multisample", \
    "GL_APPLE_object_purgeable", \
    "GL_APPLE_rgb_422", \
    "GL_APPLE_row_bytes", \
    "GL_APPLE_specular_vector", \
    "GL_APPLE_sync", \
    "GL_APPLE_texture_2D_limited_npot", \
    "GL_APPLE_texture_format_BGRA8888", \
    "GL_APPLE_texture_max_level", \
    "GL_APPLE_texture_packed_float", \
    "GL_APPLE_texture_range", \
    "GL_APPLE_transform_hint", \
    "GL_APPLE_vertex_array_object", \
    "GL_APPLE_vertex_array_range", \
    "GL_APPLE_vertex_program_evaluators", \
    "GL_APPLE_ycbcr_422", \
    "GL_ARB_ES2_compatibility", \
    "GL_ARB_ES3_1_compatibility", \
    "GL_ARB_ES3_2_compatibility", \
    "GL_ARB_ES3_compatibility", \
    "GL_ARB_arrays_of_arrays", \
    "GL_ARB_base_instance", \
    "GL_ARB_bindless_texture", \
    "GL_ARB_blend_func_extended", \
    "GL_ARB_buffer_storage", \
    "GL_ARB_cl_event", \
    "GL_ARB_clear_buffer_object", \
    "GL_ARB_clear_texture", \
    "GL_ARB_clip_control", \
    "GL_ARB_color_buffer_float", \
    "GL_ARB_compatibility", \
    "GL_ARB_compressed_texture_pixel_storage", \
    "GL_ARB_compute_shader", \
    "GL_ARB_compute_variable_group_size", \
    "GL_ARB_conditional_render_inverted", \
    "GL_ARB_conservative_depth", \
    "GL_ARB_copy_buffer", \
    "GL_ARB_copy_image", \
    "GL_ARB_cull_distance", \
    "GL_ARB_debug_output", \
    "GL_ARB_depth_buffer_float", \
    "GL_ARB_depth_clamp", \
    "GL_ARB_depth_texture", \
    "GL_ARB_derivative_control", \
    "GL_ARB_direct_state_access", \
    "GL_ARB_draw_buffers", \
    "GL_ARB_draw_buffers_blend", \
    "GL_ARB_draw_elements_base_vertex", \
    "GL_ARB_draw_indirect", \
    "GL_ARB_draw_instanced", \
    "GL_ARB_enhanced_layouts", \
    "GL_ARB_explicit_attrib_location", \
    "GL_ARB_explicit_uniform_location", \
    "GL_ARB_fragment_coord_conventions", \
    "GL_ARB_fragment_layer_viewport", \
    "GL_ARB_fragment_program", \
    "GL_ARB_fragment_program_shadow", \
    "GL_ARB_fragment_shader", \
    "GL_ARB_fragment_shader_interlock", \
    "GL_ARB_framebuffer_no_attachments", \
    "GL_ARB_framebuffer_object", \
    "GL_ARB_framebuffer_sRGB", \
    "GL_ARB_geometry_shader4", \
    "GL_ARB_get_program_binary", \
    "GL_ARB_get_texture_sub_image", \
    "GL_ARB_gl_spirv", \
    "GL_ARB_gpu_shader5", \
    "GL_ARB_gpu_shader_fp64", \
    "GL_ARB_gpu_shader_int64", \
    "GL_ARB_half_float_pixel", \
    "GL_ARB_half_float_vertex", \
    "GL_ARB_imaging", \
    "GL_ARB_indirect_parameters", \
    "GL_ARB_instanced_arrays", \
    "GL_ARB_internalformat_query", \
    "GL_ARB_internalformat_query2", \
    "GL_ARB_invalidate_subdata", \
    "GL_ARB_map_buffer_alignment", \
    "GL_ARB_map_buffer_range", \
    "GL_ARB_matrix_palette", \
    "GL_ARB_multi_bind", \
    "GL_ARB_multi_draw_indirect", \
    "GL_ARB_multisample", \
    "GL_ARB_multitexture", \
    "GL_ARB_occlusion_query", \
    "GL_ARB_occlusion_query2", \
    "GL_ARB_parallel_shader_compile", \
    "GL_ARB_pipeline_statistics_query", \
    "GL_ARB_pixel_buffer_object", \
    "GL_ARB_point_parameters", \
    "GL_ARB_point_sprite", \
    "GL_ARB_polygon_offset_clamp", \
    "GL_ARB_post_depth_coverage", \
    "GL_ARB_program_interface_query", \
    "GL_ARB_provoking_vertex", \
    "GL_ARB_query_buffer_object", \
    "GL_ARB_robust_buffer_access_behavior", \
    "GL_ARB_robustness", \
    "GL_ARB_robustness_isolation", \
    "GL_ARB_sample_locations", \
    "GL_ARB_sample_shading", \
    "GL_ARB_sampler_objects", \
    "GL_ARB_seamless_cube_map", \
    "GL_ARB_seamless_cubemap_per_texture", \
    "GL_ARB_separate_shader_objects", \
    "GL_ARB_shader_atomic_counter_ops", \
    "GL_ARB_shader_atomic_counters", \
    "GL_ARB_shader_ballot", \
    "GL_ARB_shader_bit_encoding", \
    "GL_ARB_shader_clock", \
    "GL_ARB_shader_draw_parameters", \
    "GL_ARB_shader_group_vote", \
    "GL_ARB_shader_image_load_store", \
    "GL_ARB_shader_image_size", \
    "GL_ARB_shader_objects", \
    "GL_ARB_shader_precision", \
    "GL_ARB_shader_stencil_export", \
    "GL_ARB_shader_storage_buffer_object", \
    "GL_ARB_shader_subroutine", \
    "GL_ARB_shader_texture_image_samples", \
    "GL_ARB_shader_texture_lod", \
    "GL_ARB_shader_viewport_layer_array", \
    "GL_ARB_shading_language_100", \
    "GL_ARB_shading_language_420pack", \
    "GL_ARB_shading_language_include", \
    "GL_ARB_shading_language_packing", \
    "GL_ARB_shadow", \
    "GL_ARB_shadow_ambient", \
    "GL_ARB_sparse_buffer", \
    "GL_ARB_sparse_texture", \
    "GL_ARB_sparse_texture2", \
    "GL_ARB_sparse_texture_clamp", \
    "GL_ARB_spirv_extensions", \
    "GL_ARB_stencil_texturing", \
    "GL_ARB_sync", \
    "GL_ARB_tessellation_shader", \
    "GL_ARB_texture_barrier", \
    "GL_ARB_texture_border_clamp", \
    "GL_ARB_texture_buffer_object", \
    "GL_ARB_texture_buffer_object_rgb32", \
    "GL_ARB_texture_buffer_range", \
    "GL_ARB_texture_compression", \
    "GL_ARB_texture_compression_bptc", \
    "GL_ARB_texture_compression_rgtc", \
    "GL_ARB_texture_cube_map", \
    "GL_ARB_texture_cube_map_array", \
    "GL_ARB_texture_env_add", \
    "GL_ARB_texture_env_combine", \
    "GL_ARB_texture_env_crossbar", \
    "GL_ARB_texture_env_dot3", \
    "GL_ARB_texture_filter_anisotropic", \
    "GL_ARB_texture_filter_minmax", \
    "GL_ARB_texture_float", \
    "GL_ARB_texture_gather", \
    "GL_ARB_texture_mirror_clamp_to_edge", \
    "GL_ARB_texture_mirrored_repeat", \
    "GL_ARB_texture_multisample", \
    "GL_ARB_texture_non_power_of_two", \
    "GL_ARB_texture_query_levels", \
    "GL_ARB_texture_query_lod", \
    "GL_ARB_texture_rectangle", \
    "GL_ARB_texture_rg", \
    "GL_ARB_texture_rgb10_a2ui", \
    "GL_ARB_texture_stencil8", \
    "GL_ARB_texture_storage", \
    "GL_ARB_texture_storage_multisample", \
    "GL_ARB_texture_swizzle", \
    "GL_ARB_texture_view", \
    "GL_ARB_timer_query", \
    "GL_ARB_transform_feedback2", \
    "GL_ARB_transform_feedback3", \
    "GL_ARB_transform_feedback_instanced", \
    "GL_ARB_transform_feedback_overflow_query", \
    "GL_ARB_transpose_matrix", \
    "GL_ARB_uniform_buffer_object", \
    "GL_ARB_vertex_array_bgra", \
    "GL_ARB_vertex_array_object", \
    "GL_ARB_vertex_attrib_64bit", \
    "GL_ARB_vertex_attrib_binding", \
    "GL_ARB_vertex_blend", \
    "GL_ARB_vertex_buffer_object", \
    "GL_ARB_vertex_program", \
    "GL_ARB_vertex_shader", \
    "GL_ARB_vertex_type_10f_11f_11f_rev", \
    "GL_ARB_vertex_type_2_10_10_10_rev", \
    "GL_ARB_viewport_array", \
    "GL_ARB_window_pos", \
    "GL_ARM_mali_program_binary", \
    "GL_ARM_mali_shader_binary", \
    "GL_ARM_rgba8", \
    "GL_ARM_shader_framebuffer_fetch", \
    "GL_ARM_shader_framebuffer_fetch_depth_stencil", \
    "GL_ATI_draw_buffers", \
    "GL_ATI_element_array", \
    "GL_ATI_envmap_bumpmap", \
    "GL_ATI_fragment_shader", \
    "GL_ATI_map_object_buffer", \
    "GL_ATI_meminfo", \
    "GL_ATI_pixel_format_float", \
    "GL_ATI_pn_triangles", \
    "GL_ATI_separate_stencil", \
    "GL_ATI_text_fragment_shader", \
    "GL_ATI_texture_env_combine3", \
    "GL_ATI_texture_float", \
    "GL_ATI_texture_mirror_once", \
    "GL_ATI_vertex_array_object", \
    "GL_ATI_vertex_attrib_array_object", \
    "GL_ATI_vertex_streams", \
    "GL_DMP_program_binary", \
    "GL_DMP_shader_binary", \
    "GL_EXT_422_pixels", \
    "GL_EXT_EGL_image_array", \
    "GL_EXT_EGL_image_storage", \
    "GL_EXT_YUV_target", \
    "GL_EXT_abgr", \
    "GL_EXT_base_instance", \
    "GL_EXT_bgra", \
    "GL_EXT_bindable_uniform", \
    "GL_EXT_blend_color", \
    "GL_EXT_blend_equation_separate", \
    "GL_EXT_blend_func_extended", \
    "GL_EXT_blend_func_separate", \
    "GL_EXT_blend_logic_op", \
    "GL_EXT_blend_minmax", \
    "GL_EXT_blend_subtract", \
    "GL_EXT_buffer_storage", \
    "GL_EXT_clear_texture", \
    "GL_EXT_clip_control", \
    "GL_EXT_clip_cull_distance", \
    "GL_EXT_clip_volume_hint", \
    "GL_EXT_cmyka", \
    "GL_EXT_color_buffer_float", \
    "GL_EXT_color_buffer_half_float", \
    "GL_EXT_color_subtable", \
    "GL_EXT_compiled_vertex_array", \
    "GL_EXT_conservative_depth", \
    "GL_EXT_convolution", \
    "GL_EXT_coordinate_frame", \
    "GL_EXT_copy_image", \
    "GL_EXT_copy_texture", \
    "GL_EXT_cull_vertex", \
    "GL_EXT_debug_label", \
    "GL_EXT_debug_marker", \
    "GL_EXT_depth_bounds_test", \
    "GL_EXT_direct_state_access", \
    "GL_EXT_discard_framebuffer", \
    "GL_EXT_disjoint_timer_query", \
    "GL_EXT_draw_buffers", \
    "GL_EXT_draw_buffers2", \
    "GL_EXT_draw_buffers_indexed", \
    "GL_EXT_draw_elements_base_vertex", \
    "GL_EXT_draw_instanced", \
    "GL_EXT_draw_range_elements", \
    "GL_EXT_draw_transform_feedback", \
    "GL_EXT_external_buffer", \
    "GL_EXT_float_blend", \
    "GL_EXT_fog_coord", \
    "GL_EXT_framebuffer_blit", \
    "GL_EXT_framebuffer_multisample", \
    "GL_EXT_framebuffer_multisample_blit_scaled", \
    "GL_EXT_framebuffer_object", \
    "GL_EXT_framebuffer_sRGB", \
    "GL_EXT_geometry_point_size", \
    "GL_EXT_geometry_shader", \
    "GL_EXT_geometry_shader4", \
    "GL_EXT_gpu_program_parameters", \
    "GL_EXT_gpu_shader4", \
    "GL_EXT_gpu_shader5", \
    "GL_EXT_histogram", \
    "GL_EXT_index_array_formats", \
    "GL_EXT_index_func", \
    "GL_EXT_index_material", \
    "GL_EXT_index_texture", \
    "GL_EXT_instanced_arrays", \
    "GL_EXT_light_texture", \
    "GL_EXT_map_buffer_range", \
    "GL_EXT_memory_object", \
    "GL_EXT_memory_object_fd", \
    "GL_EXT_memory_object_win32", \
    "GL_EXT_misc_attribute", \
    "GL_EXT_multi_draw_arrays", \
    "GL_EXT_multi_draw_indirect", \
    "GL_EXT_multisample", \
    "GL_EXT_multisampled_compatibility", \
    "GL_EXT_multisampled_render_to_texture", \
    "GL_EXT_multiview_draw_buffers", \
    "GL_EXT_occlusion_query_boolean", \
    "GL_EXT_packed_depth_stencil", \
    "GL_EXT_packed_float", \
    "GL_EXT_packed_pixels", \
    "GL_EXT_paletted_texture", \
    "GL_EXT_pixel_buffer_object", \
    "GL_EXT_pixel_transform", \
    "GL_EXT_pixel_transform_color_table", \
    "GL_EXT_point_parameters", \
    "GL_EXT_polygon_offset", \
    "GL_EXT_polygon_offset_clamp", \
    "GL_EXT_post_depth_coverage", \
    "GL_EXT_primitive_bounding_box", \
    "GL_EXT_protected_textures", \
    "GL_EXT_provoking_vertex", \
    "GL_EXT_pvrtc_sRGB", \
    "GL_EXT_raster_multisample", \
    "GL_EXT_read_format_bgra", \
    "GL_EXT_render_snorm", \
    "GL_EXT_rescale_normal", \
    "GL_EXT_robustness", \
    "GL_EXT_semaphore", \
    "GL_EXT_semaphore_fd", \
    "GL_EXT_semaphore_win32", \
    "GL_EXT_sRGB", \
    "GL_EXT_sRGB_write_control", \
    "GL_EXT_secondary_color", \
    "GL_EXT_separate_shader_objects", \
    "GL_EXT_separate_specular_color", \
    "GL_EXT_shader_framebuffer_fetch", \
    "GL_EXT_shader_framebuffer_fetch_non_coherent", \
    "GL_EXT_shader_group_vote", \
    "GL_EXT_shader_image_load_formatted", \
    "GL_EXT_shader_image_load_store", \
    "GL_EXT_shader_implicit_conversions", \
    "GL_EXT_shader_integer_mix", \
    "GL_EXT_shader_io_blocks", \
    "GL_EXT_shader_non_constant_global_initializers", \
    "GL_EXT_shader_pixel_local_storage", \
    "GL_EXT_shader_pixel_local_storage2", \
    "GL_EXT_shader_texture_lod", \
    "GL_EXT_shadow_funcs", \
    "GL_EXT_shadow_samplers", \
    "GL_EXT_shared_texture_palette", \
    "GL_EXT_sparse_texture", \
    "GL_EXT_sparse_texture2", \
    "GL_EXT_stencil_clear_tag", \
    "GL_EXT_stencil_two_side", \
    "GL_EXT_stencil_wrap", \
    "GL_EXT_subtexture", \
    "GL_EXT_tessellation_point_size", \
    "GL_EXT_tessellation_shader", \
    "GL_EXT_texture", \
    "GL_EXT_texture3D", \
    "GL_EXT_texture_array", \
    "GL_EXT_texture_border_clamp", \
    "GL_EXT_texture_buffer", \
    "GL_EXT_texture_buffer_object", \
    "GL_EXT_texture_compression_astc_decode_mode", \
    "GL_EXT_texture_compression_bptc", \
    "GL_EXT_texture_compression_dxt1", \
    "GL_EXT_texture_compression_latc", \
    "GL_EXT_texture_compression_rgtc", \
    "GL_EXT_texture_compression_s3tc", \
    "GL_EXT_texture_compression_s3tc_srgb", \
    "GL_EXT_texture_cube_map", \
    "GL_EXT_texture_cube_map_array", \
    "GL_EXT_texture_env_add", \
    "GL_EXT_texture_env_combine", \
    "GL_EXT_texture_env_dot3", \
    "GL_EXT_texture_filter_anisotropic", \
    "GL_EXT_texture_filter_minmax", \
    "GL_EXT_texture_format_BGRA8888", \
    "GL_EXT_texture_format_sRGB_override", \
    "GL_EXT_texture_integer", \
    "GL_EXT_texture_lod_bias", \
    "GL_EXT_texture_mirror_clamp", \
    "GL_EXT_texture_mirror_clamp_to_edge", \
    "GL_EXT_texture_norm16", \
    "GL_EXT_texture_object", \
    "GL_EXT_texture_perturb_normal", \
    "GL_EXT_texture_rg", \
    "GL_EXT_texture_sRGB", \
    "GL_EXT_texture_sRGB_R8", \
    "GL_EXT_texture_sRGB_RG8", \
    "GL_EXT_texture_sRGB_decode", \
    "GL_EXT_texture_shared_exponent", \
    "GL_EXT_texture_snorm", \
    "GL_EXT_texture_storage", \
    "GL_EXT_texture_swizzle", \
    "GL_EXT_texture_type_2_10_10_10_REV", \
    "GL_EXT_texture_view", \
    "GL_EXT_timer_query", \
    "GL_EXT_transform_feedback", \
    "GL_EXT_unpack_subimage", \
    "GL_EXT_vertex_array", \
    "GL_EXT_vertex_array_bgra", \
    "GL_EXT_vertex_attrib_64bit", \
    "GL_EXT_vertex_shader", \
    "GL_EXT_vertex_weighting", \
    "GL_EXT_win32_keyed_mutex", \
    "GL_EXT_window_rectangles", \
    "GL_EXT_x11_sync_object", \
    "GL_FJ_shader_binary_GCCSO", \
    "GL_GREMEDY_frame_terminator", \
    "GL_GREMEDY_string_marker", \
    "GL_HP_convolution_border_modes", \
    "GL_HP_image_transform", \
    "GL_HP_occlusion_test", \
    "GL_HP_texture_lighting", \
    "GL_IBM_cull_vertex", \
    "GL_IBM_multimode_draw_arrays", \
    "GL_IBM_rasterpos_clip", \
    "GL_IBM_static_data", \
    "GL_IBM_texture_mirrored_repeat", \
    "GL_IBM_vertex_array_lists", \
    "GL_IMG_bindless_texture", \
    "GL_IMG_framebuffer_downsample", \
    "GL_IMG_multisampled_render_to_texture", \
    "GL_IMG_program_binary", \
    "GL_IMG_read_format", \
    "GL_IMG_shader_binary", \
    "GL_IMG_texture_compression_pvrtc", \
    "GL_IMG_texture_compression_pvrtc2", \
    "GL_IMG_texture_env_enhanced_fixed_function", \
    "GL_IMG_texture_filter_cubic", \
    "GL_IMG_user_clip_plane", \
    "GL_INGR_blend_func_separate", \
    "GL_INGR_color_clamp", \
    "GL_INGR_interlace_read", \
    "GL_INTEL_conservative_rasterization", \
    "GL_INTEL_fragment_shader_ordering", \
    "GL_INTEL_framebuffer_CMAA", \
    "GL_INTEL_map_texture", \
    "GL_INTEL_blackhole_render", \
    "GL_INTEL_parallel_arrays", \
    "GL_INTEL_performance_query", \
    "GL_KHR_blend_equation_advanced", \
    "GL_KHR_blend_equation_advanced_coherent", \
    "GL_KHR_context_flush_control", \
    "GL_KHR_debug", \
    "GL_KHR_no_error", \
    "GL_KHR_robust_buffer_access_behavior", \
    "GL_KHR_robustness", \
    "GL_KHR_texture_compression_astc_hdr", \
    "GL_KHR_texture_compression_astc_ldr", \
    "GL_KHR_texture_compression_astc_sliced_3d", \
    "GL_KHR_parallel_shader_compile", \
    "GL_MESAX_texture_stack", \
    "GL_MESA_framebuffer_flip_y", \
    "GL_MESA_pack_invert", \
    "GL_MESA_program_binary_formats", \
    "GL_MESA_resize_buffers", \
    "GL_MESA_shader_integer_functions", \
    "GL_MESA_tile_raster_order", \
    "GL_MESA_window_pos", \
    "GL_MESA_ycbcr_texture", \
    "GL_NVX_blend_equation_advanced_multi_draw_buffers", \
    "GL_NVX_cross_process_interop", \
    "GL_NVX_conditional_render", \
    "GL_NVX_gpu_memory_info", \
    "GL_NVX_linked_gpu_multicast", \
    "GL_NV_alpha_to_coverage_dither_control", \
    "GL_NV_bindless_multi_draw_indirect", \
    "GL_NV_bindless_multi_draw_indirect_count", \
    "GL_NV_bindless_texture", \
    "GL_NV_blend_equation_advanced", \
    "GL_NV_blend_equation_advanced_coherent", \
    "GL_NV_blend_minmax_factor", \
    "GL_NV_blend_square", \
    "GL_NV_clip_space_w_scaling", \
    "GL_NV_command_list", \
    "GL_NV_compute_program5", \
    "GL_NV_compute_shader_derivatives", \
    "GL_NV_conditional_render", \
    "GL_NV_conservative_raster", \
    "GL_NV_conservative_raster_dilate", \
    "GL_NV_conservative_raster_pre_snap", \
    "GL_NV_conservative_raster_pre_snap_triangles", \
    "GL_NV_conservative_raster_underestimation", \
    "GL_NV_copy_buffer", \
    "GL_NV_copy_depth_to_color", \
    "GL_NV_copy_image", \
    "GL_NV_coverage_sample", \
    "GL_NV_deep_texture3D", \
    "GL_NV_depth_buffer_float", \
    "GL_NV_depth_clamp", \
    "GL_NV_depth_nonlinear", \
    "GL_NV_draw_buffers", \
    "GL_NV_draw_instanced", \
    "GL_NV_draw_texture", \
    "GL_NV_draw_vulkan_image", \
    "GL_NV_evaluators", \
    "GL_NV_explicit_attrib_location", \
    "GL_NV_explicit_multisample", \
    "GL_NV_fbo_color_attachments", \
    "GL_NV_fence", \
    "GL_NV_fill_rectangle", \
    "GL_NV_float_buffer", \
    "GL_NV_fog_distance", \
    "GL_NV_fragment_coverage_to_color", \
    "GL_NV_fragment_program", \
    "GL_NV_fragment_program2", \
    "GL_NV_fragment_program4", \
    "GL_NV_fragment_program_option", \
    "GL_NV_fragment_shader_barycentric", \
    "GL_NV_fragment_shader_interlock", \
    "GL_NV_framebuffer_blit", \
    "GL_NV_framebuffer_mixed_samples", \
    "GL_NV_framebuffer_multisample", \
    "GL_NV_framebuffer_multisample_coverage", \
    "GL_NV_generate_mipmap_sRGB", \
    "GL_NV_geometry_program4", \
    "GL_NV_geometry_shader4", \
    "GL_NV_geometry_shader_passthrough", \
    "GL_NV_gpu_program4", \
    "GL_NV_gpu_program5", \
    "GL_NV_gpu_program5_mem_extended", \
    "GL_NV_gpu_shader5", \
    "GL_NV_half_float", \
    "GL_NV_image_formats", \
    "GL_NV_instanced_arrays", \
    "GL_NV_internalformat_sample_query", \
    "GL_NV_light_max_exponent", \
    "GL_NV_gpu_multicast", \
    "GL_NV_memory_attachment", \
    "GL_NV_mesh_shader", \
    "GL_NV_multisample_coverage", \
    "GL_NV_multisample_filter_hint", \
    "GL_NV_non_square_matrices", \
    "GL_NV_occlusion_query", \
    "GL_NV_packed_depth_stencil", \
    "GL_NV_parameter_buffer_object", \
    "GL_NV_parameter_buffer_object2", \
    "GL_NV_path_rendering", \
    "GL_NV_path_rendering_shared_edge", \
    "GL_NV_pixel_data_range", \
    "GL_NV_pixel_buffer_object", \
    "GL_NV_point_sprite", \
    "GL_NV_polygon_mode", \
    "GL_NV_present_video", \
    "GL_NV_primitive_restart", \
    "GL_NV_query_resource", \
    "GL_NV_query_resource_tag", \
    "GL_NV_read_buffer", \
    "GL_NV_read_buffer_front", \
    "GL_NV_read_depth", \
    "GL_NV_read_depth_stencil", \
    "GL_NV_read_stencil", \
    "GL_NV_register_combiners", \
    "GL_NV_register_combiners2", \
    "GL_NV_representative_fragment_test", \
    "GL_NV_robustness_video_memory_purge", \
    "GL_NV_sRGB_formats", \
    "GL_NV_sample_locations", \
    "GL_NV_sample_mask_override_coverage", \
    "GL_NV_scissor_exclusive", \
    "GL_NV_shader_atomic_counters", \
    "GL_NV_shader_atomic_float", \
    "GL_NV_shader_atomic_float64", \
    "GL_NV_shader_atomic_fp16_vector", \
    "GL_NV_shader_atomic_int64", \
    "GL_NV_shader_buffer_load", \
    "GL_NV_shader_buffer_store", \
    "GL_NV_shader_noperspective_interpolation", \
    "GL_NV_shader_storage_buffer_object", \
    "GL_NV_shader_texture_footprint", \
    "GL_NV_shader_thread_group", \
    "GL_NV_shader_thread_shuffle", \
    "GL_NV_shading_rate_image", \
    "GL_NV_shadow_samplers_array", \
    "GL_NV_shadow_samplers_cube", \
    "GL_NV_stereo_view_rendering", \
    "GL_NV_tessellation_program5", \
    "GL_NV_texgen_emboss", \
    "GL_NV_texgen_reflection", \
    "GL_NV_texture_barrier", \
    "GL_NV_texture_border_clamp", \
    "GL_NV_texture_compression_s3tc_update", \
    "GL_NV_texture_compression_vtc", \
    "GL_NV_texture_env_combine4", \
    "GL_NV_texture_expand_normal", \
    "GL_NV_texture_multisample", \
    "GL_NV_texture_npot_2D_mipmap", \
    "GL_NV_texture_rectangle", \
    "GL_NV_texture_rectangle_compressed", \
    "GL_NV_texture_shader", \
    "GL_NV_texture_shader2", \
    "GL_NV_texture_shader3", \
    "GL_NV_transform_feedback", \
    "GL_NV_transform_feedback2", \
    "GL_NV_uniform_buffer_unified_memory", \
    "GL_NV_vdpau_interop", \
    "GL_NV_vdpau_interop2", \
    "GL_NV_vertex_array_range", \
    "GL_NV_vertex_array_range2", \
    "GL_NV_vertex_attrib_integer_64bit", \
    "GL_NV_vertex_buffer_unified_memory", \
    "GL_NV_vertex_program", \
    "GL_NV_vertex_program1_1", \
    "GL_NV_vertex_program2", \
    "GL_NV_vertex_program2_option", \
    "GL_NV_vertex_program3", \
    "GL_NV_vertex_program4", \
    "GL_NV_video_capture", \
    "GL_NV_viewport_array", \
    "GL_NV_viewport_array2", \
    "GL_NV_viewport_swizzle", \
    "GL_OES_EGL_image", \
    "GL_OES_EGL_image_external", \
    "GL_OES_EGL_image_external_essl3", \
    "GL_OES_blend_equation_separate", \
    "GL_OES_blend_func_separate", \
    "GL_OES_blend_subtract", \
    "GL_OES_byte_coordinates", \
    "GL_OES_compressed_ETC1_RGB8_sub_texture", \
    "GL_OES_compressed_ETC1_RGB8_texture", \
    "GL_OES_compressed_paletted_texture", \
    "GL_OES_copy_image", \
    "GL_OES_depth24", \
    "GL_OES_depth32", \
    "GL_OES_depth_texture", \
    "GL_OES_draw_buffers_indexed", \
    "GL_OES_draw_elements_base_vertex", \
    "GL_OES_draw_texture", \
    "GL_OES_element_index_uint", \
    "GL_OES_extended_matrix_palette", \
    "GL_OES_fbo_render_mipmap", \
    "GL_OES_fixed_point", \
    "GL_OES_fragment_precision_high", \
    "GL_OES_framebuffer_object", \
    "GL_OES_geometry_point_size", \
    "GL_OES_geometry_shader", \
    "GL_OES_get_program_binary", \
    "GL_OES_gpu_shader5", \
    "GL_OES_mapbuffer", \
    "GL_OES_matrix_get", \
    "GL_OES_matrix_palette", \
    "GL_OES_packed_depth_stencil", \
    "GL_OES_point_size_array", \
    "GL_OES_point_sprite", \
    "GL_OES_primitive_bounding_box", \
    "GL_OES_query_matrix", \
    "GL_OES_read_format", \
    "GL_OES_required_internalformat", \
    "GL_OES_rgb8_rgba8", \
    "GL_OES_sample_shading", \
    "GL_OES_sample_variables", \
    "GL_OES_shader_image_atomic", \
    "GL_OES_shader_io_blocks", \
    "GL_OES_shader_multisample_interpolation", \
    "GL_OES_single_precision", \
    "GL_OES_standard_derivatives", \
    "GL_OES_stencil1", \
    "GL_OES_stencil4", \
    "GL_OES_stencil8", \
    "GL_OES_stencil_wrap", \
    "GL_OES_surfaceless_context", \
    "GL_OES_tessellation_point_size", \
    "GL_OES_tessellation_shader", \
    "GL_OES_texture_3D", \
    "GL_OES_texture_border_clamp", \
    "GL_OES_texture_buffer", \
    "GL_OES_texture_compression_astc", \
    "GL_OES_texture_cube_map", \
    "GL_OES_texture_cube_map_array", \
    "GL_OES_texture_env_crossbar", \
    "GL_OES_texture_float", \
    "GL_OES_texture_float_linear", \
    "GL_OES_texture_half_float", \
    "GL_OES_texture_half_float_linear", \
    "GL_OES_texture_mirrored_repeat", \
    "GL_OES_texture_npot", \
    "GL_OES_texture_stencil8", \
    "GL_OES_texture_storage_multisample_2d_array", \
    "GL_OES_texture_view", \
    "GL_OES_vertex_array_object", \
    "GL_OES_vertex_half_float", \
    "GL_OES_vertex_type_10_10_10_2", \
    "GL_OES_viewport_array", \
    "GL_OML_interlace", \
    "GL_OML_resample", \
    "GL_OML_subsample", \
    "GL_OVR_multiview", \
    "GL_OVR_multiview2", \
    "GL_OVR_multiview_multisampled_render_to_texture", \
    "GL_PGI_misc_hints", \
    "GL_PGI_vertex_hints", \
    "GL_QCOM_alpha_test", \
    "GL_QCOM_binning_control", \
    "GL_QCOM_driver_control", \
    "GL_QCOM_extended_get", \
    "GL_QCOM_extended_get2", \
    "GL_QCOM_framebuffer_foveated", \
    "GL_QCOM_texture_foveated", \
    "GL_QCOM_texture_foveated_subsampled_layout", \
    "GL_QCOM_perfmon_global_mode", \
    "GL_QCOM_shader_framebuffer_fetch_noncoherent", \
    "GL_QCOM_shader_framebuffer_fetch_rate", \
    "GL_QCOM_tiled_rendering", \
    "GL_QCOM_writeonly_rendering", \
    "GL_QCOM_YUV_texture_gather", \
    "GL_REND_screen_coordinates", \
    "GL_S3_s3tc", \
    "GL_SGIS_detail_texture", \
    "GL_SGIS_fog_function", \
    "GL_SGIS_generate_mipmap", \
    "GL_SGIS_multisample", \
    "GL_SGIS_pixel_texture", \
    "GL_SGIS_point_line_texgen", \
    "GL_SGIS_point_parameters", \
    "GL_SGIS_sharpen_texture", \
    "GL_SGIS_texture4D", \
    "GL_SGIS_texture_border_clamp", \
    "GL_SGIS_texture_color_mask", \
    "GL_SGIS_texture_edge_clamp", \
    "GL_SGIS_texture_filter4", \
    "GL_SGIS_texture_lod", \
    "GL_SGIS_texture_select", \
    "GL_SGIX_async", \
    "GL_SGIX_async_histogram", \
    "GL_SGIX_async_pixel", \
    "GL_SGIX_blend_alpha_minmax", \
    "GL_SGIX_calligraphic_fragment", \
    "GL_SGIX_clipmap", \
    "GL_SGIX_convolution_accuracy", \
    "GL_SGIX_depth_pass_instrument", \
    "GL_SGIX_depth_texture", \
    "GL_SGIX_flush_raster", \
    "GL_SGIX_fog_offset", \
    "GL_SGIX_fragment_lighting", \
    "GL_SGIX_framezoom", \
    "GL_SGIX_igloo_interface", \
    "GL_SGIX_instruments", \
    "GL_SGIX_interlace", \
    "GL_SGIX_ir_instrument1", \
    "GL_SGIX_list_priority", \
    "GL_SGIX_pixel_texture", \
    "GL_SGIX_pixel_tiles", \
    "GL_SGIX_polynomial_ffd", \
    "GL_SGIX_reference_plane", \
    "GL_SGIX_resample", \
    "GL_SGIX_scalebias_hint", \
    "GL_SGIX_shadow", \
    "GL_SGIX_shadow_ambient", \
    "GL_SGIX_sprite", \
    "GL_SGIX_subsample", \
    "GL_SGIX_tag_sample_buffer", \
    "GL_SGIX_texture_add_env", \
    "GL_SGIX_texture_coordinate_clamp", \
    "GL_SGIX_texture_lod_bias", \
    "GL_SGIX_texture_multi_buffer", \
    "GL_SGIX_texture_scale_bias", \
    "GL_SGIX_vertex_preclip", \
    "GL_SGIX_ycrcb", \
    "GL_SGIX_ycrcb_subsample", \
    "GL_SGIX_ycrcba", \
    "GL_SGI_color_matrix", \
    "GL_SGI_color_table", \
    "GL_SGI_texture_color_table", \
    "GL_SUNX_constant_data", \
    "GL_SUN_convolution_border_modes", \
    "GL_SUN_global_alpha", \
    "GL_SUN_mesh_array", \
    "GL_SUN_slice_accum", \
    "GL_SUN_triangle_list", \
    "GL_SUN_vertex", \
    "GL_VIV_shader_binary", \
    "GL_WIN_phong_shading", \
    "GL_WIN_specular_fog", \
    "GL_VERSION_1_2_1", \
    "GL_EXT_texture_edge_clamp", \
    "GL_EXT_texture_rectangle",

#define __GLEW_VERSION_1_0 glassic_glew_flags()[0]
#define GLEW_VERSION_1_0 GLEW_GET_VAR(__GLEW_VERSION_1_0)
#define __GLEW_VERSION_1_1 glassic_glew_flags()[1]
#define GLEW_VERSION_1_1 GLEW_GET_VAR(__GLEW_VERSION_1_1)
#define __GLEW_VERSION_1_2 glassic_glew_flags()[2]
#define GLEW_VERSION_1_2 GLEW_GET_VAR(__GLEW_VERSION_1_2)
#define __GLEW_VERSION_1_3 glassic_glew_flags()[3]
#define GLEW_VERSION_1_3 GLEW_GET_VAR(__GLEW_VERSION_1_3)
#define __GLEW_VERSION_1_4 glassic_glew_flags()[4]
#define GLEW_VERSION_1_4 GLEW_GET_VAR(__GLEW_VERSION_1_4)
#define __GLEW_VERSION_1_5 glassic_glew_flags()[5]
#define GLEW_VERSION_1_5 GLEW_GET_VAR(__GLEW_VERSION_1_5)
#define __GLEW_VERSION_2_0 glassic_glew_flags()[6]
#define GLEW_VERSION_2_0 GLEW_GET_VAR(__GLEW_VERSION_2_0)
#define __GLEW_VERSION_2_1 glassic_glew_flags()[7]
#define GLEW_VERSION_2_1 GLEW_GET_VAR(__GLEW_VERSION_2_1)
#define __GLEW_VERSION_3_0 glassic_glew_flags()[8]
#define GLEW_VERSION_3_0 GLEW_GET_VAR(__GLEW_VERSION_3_0)
#define __GLEW_VERSION_3_1 glassic_glew_flags()[9]
#define GLEW_VERSION_3_1 GLEW_GET_VAR(__GLEW_VERSION_3_1)
#define __GLEW_VERSION_3_2 glassic_glew_flags()[10]
#define GLEW_VERSION_3_2 GLEW_GET_VAR(__GLEW_VERSION_3_2)
#define __GLEW_VERSION_3_3 glassic_glew_flags()[11]
#define GLEW_VERSION_3_3 GLEW_GET_VAR(__GLEW_VERSION_3_3)
#define __GLEW_VERSION_4_0 glassic_glew_flags()[12]
#define GLEW_VERSION_4_0 GLEW_GET_VAR(__GLEW_VERSION_4_0)
#define __GLEW_VERSION_4_1 glassic_glew_flags()[13]
#define GLEW_VERSION_4_1 GLEW_GET_VAR(__GLEW_VERSION_4_1)
#define __GLEW_VERSION_4_2 glassic_glew_flags()[14]
#define GLEW_VERSION_4_2 GLEW_GET_VAR(__GLEW_VERSION_4_2)
#define __GLEW_VERSION_4_3 glassic_glew_flags()[15]
#define GLEW_VERSION_4_3 GLEW_GET_VAR(__GLEW_VERSION_4_3)
#define __GLEW_VERSION_4_4 glassic_glew_flags()[16]
#define GLEW_VERSION_4_4 GLEW_GET_VAR(__GLEW_VERSION_4_4)
#define __GLEW_VERSION_4_5 glassic_glew_flags()[17]
#define GLEW_VERSION_4_5 GLEW_GET_VAR(__GLEW_VERSION_4_5)
#define __GLEW_VERSION_4_6 glassic_glew_flags()[18]
#define GLEW_VERSION_4_6 GLEW_GET_VAR(__GLEW_VERSION_4_6)
#define __GLEW_3DFX_multisample glassic_glew_flags()[19]
#define GLEW_3DFX_multisample GLEW_GET_VAR(__GLEW_3DFX_multisample)
#define __GLEW_3DFX_tbuffer glassic_glew_flags()[20]
#define GLEW_3DFX_tbuffer GLEW_GET_VAR(__GLEW_3DFX_tbuffer)
#define __GLEW_3DFX_texture_compression_FXT1 glassic_glew_flags()[21]
#define GLEW_3DFX_texture_compression_FXT1 GLEW_GET_VAR(__GLEW_3DFX_texture_compression_FXT1)
#define __GLEW_AMD_blend_minmax_factor glassic_glew_flags()[22]
#define GLEW_AMD_blend_minmax_factor GLEW_GET_VAR(__GLEW_AMD_blend_minmax_factor)
#define __GLEW_AMD_compressed_3DC_texture glassic_glew_flags()[23]
#define GLEW_AMD_compressed_3DC_texture GLEW_GET_VAR(__GLEW_AMD_compressed_3DC_texture)
#define __GLEW_AMD_compressed_ATC_texture glassic_glew_flags()[24]
#define GLEW_AMD_compressed_ATC_texture GLEW_GET_VAR(__GLEW_AMD_compressed_ATC_texture)
#define __GLEW_AMD_conservative_depth glassic_glew_flags()[25]
#define GLEW_AMD_conservative_depth GLEW_GET_VAR(__GLEW_AMD_conservative_depth)
#define __GLEW_AMD_debug_output glassic_glew_flags()[26]
#define GLEW_AMD_debug_output GLEW_GET_VAR(__GLEW_AMD_debug_output)
#define __GLEW_AMD_depth_clamp_separate glassic_glew_flags()[27]
#define GLEW_AMD_depth_clamp_separate GLEW_GET_VAR(__GLEW_AMD_depth_clamp_separate)
#define __GLEW_AMD_draw_buffers_blend glassic_glew_flags()[28]
#define GLEW_AMD_draw_buffers_blend GLEW_GET_VAR(__GLEW_AMD_draw_buffers_blend)
#define __GLEW_AMD_framebuffer_multisample_advanced glassic_glew_flags()[29]
#define GLEW_AMD_framebuffer_multisample_advanced GLEW_GET_VAR(__GLEW_AMD_framebuffer_multisample_advanced)
#define __GLEW_AMD_framebuffer_sample_positions glassic_glew_flags()[30]
#define GLEW_AMD_framebuffer_sample_positions GLEW_GET_VAR(__GLEW_AMD_framebuffer_sample_positions)
#define __GLEW_AMD_gcn_shader glassic_glew_flags()[31]
#define GLEW_AMD_gcn_shader GLEW_GET_VAR(__GLEW_AMD_gcn_shader)
#define __GLEW_AMD_gpu_shader_half_float glassic_glew_flags()[32]
#define GLEW_AMD_gpu_shader_half_float GLEW_GET_VAR(__GLEW_AMD_gpu_shader_half_float)
#define __GLEW_AMD_gpu_shader_int16 glassic_glew_flags()[33]
#define GLEW_AMD_gpu_shader_int16 GLEW_GET_VAR(__GLEW_AMD_gpu_shader_int16)
#define __GLEW_AMD_gpu_shader_int64 glassic_glew_flags()[34]
#define GLEW_AMD_gpu_shader_int64 GLEW_GET_VAR(__GLEW_AMD_gpu_shader_int64)
#define __GLEW_AMD_interleaved_elements glassic_glew_flags()[35]
#define GLEW_AMD_interleaved_elements GLEW_GET_VAR(__GLEW_AMD_interleaved_elements)
#define __GLEW_AMD_multi_draw_indirect glassic_glew_flags()[36]
#define GLEW_AMD_multi_draw_indirect GLEW_GET_VAR(__GLEW_AMD_multi_draw_indirect)
#define __GLEW_AMD_name_gen_delete glassic_glew_flags()[37]
#define GLEW_AMD_name_gen_delete GLEW_GET_VAR(__GLEW_AMD_name_gen_delete)
#define __GLEW_AMD_occlusion_query_event glassic_glew_flags()[38]
#define GLEW_AMD_occlusion_query_event GLEW_GET_VAR(__GLEW_AMD_occlusion_query_event)
#define __GLEW_AMD_performance_monitor glassic_glew_flags()[39]
#define GLEW_AMD_performance_monitor GLEW_GET_VAR(__GLEW_AMD_performance_monitor)
#define __GLEW_AMD_pinned_memory glassic_glew_flags()[40]
#define GLEW_AMD_pinned_memory GLEW_GET_VAR(__GLEW_AMD_pinned_memory)
#define __GLEW_AMD_program_binary_Z400 glassic_glew_flags()[41]
#define GLEW_AMD_program_binary_Z400 GLEW_GET_VAR(__GLEW_AMD_program_binary_Z400)
#define __GLEW_AMD_query_buffer_object glassic_glew_flags()[42]
#define GLEW_AMD_query_buffer_object GLEW_GET_VAR(__GLEW_AMD_query_buffer_object)
#define __GLEW_AMD_sample_positions glassic_glew_flags()[43]
#define GLEW_AMD_sample_positions GLEW_GET_VAR(__GLEW_AMD_sample_positions)
#define __GLEW_AMD_seamless_cubemap_per_texture glassic_glew_flags()[44]
#define GLEW_AMD_seamless_cubemap_per_texture GLEW_GET_VAR(__GLEW_AMD_seamless_cubemap_per_texture)
#define __GLEW_AMD_shader_atomic_counter_ops glassic_glew_flags()[45]
#define GLEW_AMD_shader_atomic_counter_ops GLEW_GET_VAR(__GLEW_AMD_shader_atomic_counter_ops)
#define __GLEW_AMD_shader_ballot glassic_glew_flags()[46]
#define GLEW_AMD_shader_ballot GLEW_GET_VAR(__GLEW_AMD_shader_ballot)
#define __GLEW_AMD_shader_gpu_shader_half_float_fetch glassic_glew_flags()[47]
#define GLEW_AMD_shader_gpu_shader_half_float_fetch GLEW_GET_VAR(__GLEW_AMD_shader_gpu_shader_half_float_fetch)
#define __GLEW_AMD_shader_image_load_store_lod glassic_glew_flags()[48]
#define GLEW_AMD_shader_image_load_store_lod GLEW_GET_VAR(__GLEW_AMD_shader_image_load_store_lod)
#define __GLEW_AMD_shader_stencil_export glassic_glew_flags()[49]
#define GLEW_AMD_shader_stencil_export GLEW_GET_VAR(__GLEW_AMD_shader_stencil_export)
#define __GLEW_AMD_shader_trinary_minmax glassic_glew_flags()[50]
#define GLEW_AMD_shader_trinary_minmax GLEW_GET_VAR(__GLEW_AMD_shader_trinary_minmax)
#define __GLEW_AMD_shader_explicit_vertex_parameter glassic_glew_flags()[51]
#define GLEW_AMD_shader_explicit_vertex_parameter GLEW_GET_VAR(__GLEW_AMD_shader_explicit_vertex_parameter)
#define __GLEW_AMD_sparse_texture glassic_glew_flags()[52]
#define GLEW_AMD_sparse_texture GLEW_GET_VAR(__GLEW_AMD_sparse_texture)
#define __GLEW_AMD_stencil_operation_extended glassic_glew_flags()[53]
#define GLEW_AMD_stencil_operation_extended GLEW_GET_VAR(__GLEW_AMD_stencil_operation_extended)
#define __GLEW_AMD_texture_gather_bias_lod glassic_glew_flags()[54]
#define GLEW_AMD_texture_gather_bias_lod GLEW_GET_VAR(__GLEW_AMD_texture_gather_bias_lod)
#define __GLEW_AMD_texture_texture4 glassic_glew_flags()[55]
#define GLEW_AMD_texture_texture4 GLEW_GET_VAR(__GLEW_AMD_texture_texture4)
#define __GLEW_AMD_transform_feedback3_lines_triangles glassic_glew_flags()[56]
#define GLEW_AMD_transform_feedback3_lines_triangles GLEW_GET_VAR(__GLEW_AMD_transform_feedback3_lines_triangles)
#define __GLEW_AMD_transform_feedback4 glassic_glew_flags()[57]
#define GLEW_AMD_transform_feedback4 GLEW_GET_VAR(__GLEW_AMD_transform_feedback4)
#define __GLEW_AMD_vertex_shader_layer glassic_glew_flags()[58]
#define GLEW_AMD_vertex_shader_layer GLEW_GET_VAR(__GLEW_AMD_vertex_shader_layer)
#define __GLEW_AMD_vertex_shader_tessellator glassic_glew_flags()[59]
#define GLEW_AMD_vertex_shader_tessellator GLEW_GET_VAR(__GLEW_AMD_vertex_shader_tessellator)
#define __GLEW_AMD_vertex_shader_viewport_index glassic_glew_flags()[60]
#define GLEW_AMD_vertex_shader_viewport_index GLEW_GET_VAR(__GLEW_AMD_vertex_shader_viewport_index)
#define __GLEW_ANDROID_extension_pack_es31a glassic_glew_flags()[61]
#define GLEW_ANDROID_extension_pack_es31a GLEW_GET_VAR(__GLEW_ANDROID_extension_pack_es31a)
#define __GLEW_ANGLE_depth_texture glassic_glew_flags()[62]
#define GLEW_ANGLE_depth_texture GLEW_GET_VAR(__GLEW_ANGLE_depth_texture)
#define __GLEW_ANGLE_framebuffer_blit glassic_glew_flags()[63]
#define GLEW_ANGLE_framebuffer_blit GLEW_GET_VAR(__GLEW_ANGLE_framebuffer_blit)
#define __GLEW_ANGLE_framebuffer_multisample glassic_glew_flags()[64]
#define GLEW_ANGLE_framebuffer_multisample GLEW_GET_VAR(__GLEW_ANGLE_framebuffer_multisample)
#define __GLEW_ANGLE_instanced_arrays glassic_glew_flags()[65]
#define GLEW_ANGLE_instanced_arrays GLEW_GET_VAR(__GLEW_ANGLE_instanced_arrays)
#define __GLEW_ANGLE_pack_reverse_row_order glassic_glew_flags()[66]
#define GLEW_ANGLE_pack_reverse_row_order GLEW_GET_VAR(__GLEW_ANGLE_pack_reverse_row_order)
#define __GLEW_ANGLE_program_binary glassic_glew_flags()[67]
#define GLEW_ANGLE_program_binary GLEW_GET_VAR(__GLEW_ANGLE_program_binary)
#define __GLEW_ANGLE_texture_compression_dxt3 glassic_glew_flags()[68]
#define GLEW_ANGLE_texture_compression_dxt3 GLEW_GET_VAR(__GLEW_ANGLE_texture_compression_dxt3)
#define __GLEW_ANGLE_texture_compression_dxt5 glassic_glew_flags()[69]
#define GLEW_ANGLE_texture_compression_dxt5 GLEW_GET_VAR(__GLEW_ANGLE_texture_compression_dxt5)
#define __GLEW_ANGLE_texture_usage glassic_glew_flags()[70]
#define GLEW_ANGLE_texture_usage GLEW_GET_VAR(__GLEW_ANGLE_texture_usage)
#define __GLEW_ANGLE_translated_shader_source glassic_glew_flags()[71]
#define GLEW_ANGLE_translated_shader_source GLEW_GET_VAR(__GLEW_ANGLE_translated_shader_source)
#define __GLEW_APPLE_aux_depth_stencil glassic_glew_flags()[72]
#define GLEW_APPLE_aux_depth_stencil GLEW_GET_VAR(__GLEW_APPLE_aux_depth_stencil)
#define __GLEW_APPLE_client_storage glassic_glew_flags()[73]
#define GLEW_APPLE_client_storage GLEW_GET_VAR(__GLEW_APPLE_client_storage)
#define __GLEW_APPLE_clip_distance glassic_glew_flags()[74]
#define GLEW_APPLE_clip_distance GLEW_GET_VAR(__GLEW_APPLE_clip_distance)
#define __GLEW_APPLE_color_buffer_packed_float glassic_glew_flags()[75]
#define GLEW_APPLE_color_buffer_packed_float GLEW_GET_VAR(__GLEW_APPLE_color_buffer_packed_float)
#define __GLEW_APPLE_copy_texture_levels glassic_glew_flags()[76]
#define GLEW_APPLE_copy_texture_levels GLEW_GET_VAR(__GLEW_APPLE_copy_texture_levels)
#define __GLEW_APPLE_element_array glassic_glew_flags()[77]
#define GLEW_APPLE_element_array GLEW_GET_VAR(__GLEW_APPLE_element_array)
#define __GLEW_APPLE_fence glassic_glew_flags()[78]
#define GLEW_APPLE_fence GLEW_GET_VAR(__GLEW_APPLE_fence)
#define __GLEW_APPLE_float_pixels glassic_glew_flags()[79]
#define GLEW_APPLE_float_pixels GLEW_GET_VAR(__GLEW_APPLE_float_pixels)
#define __GLEW_APPLE_flush_buffer_range glassic_glew_flags()[80]
#define GLEW_APPLE_flush_buffer_range GLEW_GET_VAR(__GLEW_APPLE_flush_buffer_range)
#define __GLEW_APPLE_framebuffer_multisample glassic_glew_flags()[81]
#define GLEW_APPLE_framebuffer_multisample GLEW_GET_VAR(__GLEW_APPLE_framebuffer_multisample)
#define __GLEW_APPLE_object_purgeable glassic_glew_flags()[82]
#define GLEW_APPLE_object_purgeable GLEW_GET_VAR(__GLEW_APPLE_object_purgeable)
#define __GLEW_APPLE_rgb_422 glassic_glew_flags()[83]
#define GLEW_APPLE_rgb_422 GLEW_GET_VAR(__GLEW_APPLE_rgb_422)
#define __GLEW_APPLE_row_bytes glassic_glew_flags()[84]
#define GLEW_APPLE_row_bytes GLEW_GET_VAR(__GLEW_APPLE_row_bytes)
#define __GLEW_APPLE_specular_vector glassic_glew_flags()[85]
#define GLEW_APPLE_specular_vector GLEW_GET_VAR(__GLEW_APPLE_specular_vector)
#define __GLEW_APPLE_sync glassic_glew_flags()[86]
#define GLEW_APPLE_sync GLEW_GET_VAR(__GLEW_APPLE_sync)
#define __GLEW_APPLE_texture_2D_limited_npot glassic_glew_flags()[87]
#define GLEW_APPLE_texture_2D_limited_npot GLEW_GET_VAR(__GLEW_APPLE_texture_2D_limited_npot)
#define __GLEW_APPLE_texture_format_BGRA8888 glassic_glew_flags()[88]
#define GLEW_APPLE_texture_format_BGRA8888 GLEW_GET_VAR(__GLEW_APPLE_texture_format_BGRA8888)
#define __GLEW_APPLE_texture_max_level glassic_glew_flags()[89]
#define GLEW_APPLE_texture_max_level GLEW_GET_VAR(__GLEW_APPLE_texture_max_level)
#define __GLEW_APPLE_texture_packed_float glassic_glew_flags()[90]
#define GLEW_APPLE_texture_packed_float GLEW_GET_VAR(__GLEW_APPLE_texture_packed_float)
#define __GLEW_APPLE_texture_range glassic_glew_flags()[91]
#define GLEW_APPLE_texture_range GLEW_GET_VAR(__GLEW_APPLE_texture_range)
#define __GLEW_APPLE_transform_hint glassic_glew_flags()[92]
#define GLEW_APPLE_transform_hint GLEW_GET_VAR(__GLEW_APPLE_transform_hint)
#define __GLEW_APPLE_vertex_array_object glassic_glew_flags()[93]
#define GLEW_APPLE_vertex_array_object GLEW_GET_VAR(__GLEW_APPLE_vertex_array_object)
#define __GLEW_APPLE_vertex_array_range glassic_glew_flags()[94]
#define GLEW_APPLE_vertex_array_range GLEW_GET_VAR(__GLEW_APPLE_vertex_array_range)
#define __GLEW_APPLE_vertex_program_evaluators glassic_glew_flags()[95]
#define GLEW_APPLE_vertex_program_evaluators GLEW_GET_VAR(__GLEW_APPLE_vertex_program_evaluators)
#define __GLEW_APPLE_ycbcr_422 glassic_glew_flags()[96]
#define GLEW_APPLE_ycbcr_422 GLEW_GET_VAR(__GLEW_APPLE_ycbcr_422)
#define __GLEW_ARB_ES2_compatibility glassic_glew_flags()[97]
#define GLEW_ARB_ES2_compatibility GLEW_GET_VAR(__GLEW_ARB_ES2_compatibility)
#define __GLEW_ARB_ES3_1_compatibility glassic_glew_flags()[98]
#define GLEW_ARB_ES3_1_compatibility GLEW_GET_VAR(__GLEW_ARB_ES3_1_compatibility)
#define __GLEW_ARB_ES3_2_compatibility glassic_glew_flags()[99]
#define GLEW_ARB_ES3_2_compatibility GLEW_GET_VAR(__GLEW_ARB_ES3_2_compatibility)
#define __GLEW_ARB_ES3_compatibility glassic_glew_flags()[100]
#define GLEW_ARB_ES3_compatibility GLEW_GET_VAR(__GLEW_ARB_ES3_compatibility)
#define __GLEW_ARB_arrays_of_arrays glassic_glew_flags()[101]
#define GLEW_ARB_arrays_of_arrays GLEW_GET_VAR(__GLEW_ARB_arrays_of_arrays)
#define __GLEW_ARB_base_instance glassic_glew_flags()[102]
#define GLEW_ARB_base_instance GLEW_GET_VAR(__GLEW_ARB_base_instance)
#define __GLEW_ARB_bindless_texture glassic_glew_flags()[103]
#define GLEW_ARB_bindless_texture GLEW_GET_VAR(__GLEW_ARB_bindless_texture)
#define __GLEW_ARB_blend_func_extended glassic_glew_flags()[104]
#define GLEW_ARB_blend_func_extended GLEW_GET_VAR(__GLEW_ARB_blend_func_extended)
#define __GLEW_ARB_buffer_storage glassic_glew_flags()[105]
#define GLEW_ARB_buffer_storage GLEW_GET_VAR(__GLEW_ARB_buffer_storage)
#define __GLEW_ARB_cl_event glassic_glew_flags()[106]
#define GLEW_ARB_cl_event GLEW_GET_VAR(__GLEW_ARB_cl_event)
#define __GLEW_ARB_clear_buffer_object glassic_glew_flags()[107]
#define GLEW_ARB_clear_buffer_object GLEW_GET_VAR(__GLEW_ARB_clear_buffer_object)
#define __GLEW_ARB_clear_texture glassic_glew_flags()[108]
#define GLEW_ARB_clear_texture GLEW_GET_VAR(__GLEW_ARB_clear_texture)
#define __GLEW_ARB_clip_control glassic_glew_flags()[109]
#define GLEW_ARB_clip_control GLEW_GET_VAR(__GLEW_ARB_clip_control)
#define __GLEW_ARB_color_buffer_float glassic_glew_flags()[110]
#define GLEW_ARB_color_buffer_float GLEW_GET_VAR(__GLEW_ARB_color_buffer_float)
#define __GLEW_ARB_compatibility glassic_glew_flags()[111]
#define GLEW_ARB_compatibility GLEW_GET_VAR(__GLEW_ARB_compatibility)
#define __GLEW_ARB_compressed_texture_pixel_storage glassic_glew_flags()[112]
#define GLEW_ARB_compressed_texture_pixel_storage GLEW_GET_VAR(__GLEW_ARB_compressed_texture_pixel_storage)
#define __GLEW_ARB_compute_shader glassic_glew_flags()[113]
#define GLEW_ARB_compute_shader GLEW_GET_VAR(__GLEW_ARB_compute_shader)
#define __GLEW_ARB_compute_variable_group_size glassic_glew_flags()[114]
#define GLEW_ARB_compute_variable_group_size GLEW_GET_VAR(__GLEW_ARB_compute_variable_group_size)
#define __GLEW_ARB_conditional_render_inverted glassic_glew_flags()[115]
#define GLEW_ARB_conditional_render_inverted GLEW_GET_VAR(__GLEW_ARB_conditional_render_inverted)
#define __GLEW_ARB_conservative_depth glassic_glew_flags()[116]
#define GLEW_ARB_conservative_depth GLEW_GET_VAR(__GLEW_ARB_conservative_depth)
#define __GLEW_ARB_copy_buffer glassic_glew_flags()[117]
#define GLEW_ARB_copy_buffer GLEW_GET_VAR(__GLEW_ARB_copy_buffer)
#define __GLEW_ARB_copy_image glassic_glew_flags()[118]
#define GLEW_ARB_copy_image GLEW_GET_VAR(__GLEW_ARB_copy_image)
#define __GLEW_ARB_cull_distance glassic_glew_flags()[119]
#define GLEW_ARB_cull_distance GLEW_GET_VAR(__GLEW_ARB_cull_distance)
#define __GLEW_ARB_debug_output glassic_glew_flags()[120]
#define GLEW_ARB_debug_output GLEW_GET_VAR(__GLEW_ARB_debug_output)
#define __GLEW_ARB_depth_buffer_float glassic_glew_flags()[121]
#define GLEW_ARB_depth_buffer_float GLEW_GET_VAR(__GLEW_ARB_depth_buffer_float)
#define __GLEW_ARB_depth_clamp glassic_glew_flags()[122]
#define GLEW_ARB_depth_clamp GLEW_GET_VAR(__GLEW_ARB_depth_clamp)
#define __GLEW_ARB_depth_texture glassic_glew_flags()[123]
#define GLEW_ARB_depth_texture GLEW_GET_VAR(__GLEW_ARB_depth_texture)
#define __GLEW_ARB_derivative_control glassic_glew_flags()[124]
#define GLEW_ARB_derivative_control GLEW_GET_VAR(__GLEW_ARB_derivative_control)
#define __GLEW_ARB_direct_state_access glassic_glew_flags()[125]
#define GLEW_ARB_direct_state_access GLEW_GET_VAR(__GLEW_ARB_direct_state_access)
#define __GLEW_ARB_draw_buffers glassic_glew_flags()[126]
#define GLEW_ARB_draw_buffers GLEW_GET_VAR(__GLEW_ARB_draw_buffers)
#define __GLEW_ARB_draw_buffers_blend glassic_glew_flags()[127]
#define GLEW_ARB_draw_buffers_blend GLEW_GET_VAR(__GLEW_ARB_draw_buffers_blend)
#define __GLEW_ARB_draw_elements_base_vertex glassic_glew_flags()[128]
#define GLEW_ARB_draw_elements_base_vertex GLEW_GET_VAR(__GLEW_ARB_draw_elements_base_vertex)
#define __GLEW_ARB_draw_indirect glassic_glew_flags()[129]
#define GLEW_ARB_draw_indirect GLEW_GET_VAR(__GLEW_ARB_draw_indirect)
#define __GLEW_ARB_draw_instanced glassic_glew_flags()[130]
#define GLEW_ARB_draw_instanced GLEW_GET_VAR(__GLEW_ARB_draw_instanced)
#define __GLEW_ARB_enhanced_layouts glassic_glew_flags()[131]
#define GLEW_ARB_enhanced_layouts GLEW_GET_VAR(__GLEW_ARB_enhanced_layouts)
#define __GLEW_ARB_explicit_attrib_location glassic_glew_flags()[132]
#define GLEW_ARB_explicit_attrib_location GLEW_GET_VAR(__GLEW_ARB_explicit_attrib_location)
#define __GLEW_ARB_explicit_uniform_location glassic_glew_flags()[133]
#define GLEW_ARB_explicit_uniform_location GLEW_GET_VAR(__GLEW_ARB_explicit_uniform_location)
#define __GLEW_ARB_fragment_coord_conventions glassic_glew_flags()[134]
#define GLEW_ARB_fragment_coord_conventions GLEW_GET_VAR(__GLEW_ARB_fragment_coord_conventions)
#define __GLEW_ARB_fragment_layer_viewport glassic_glew_flags()[135]
#define GLEW_ARB_fragment_layer_viewport GLEW_GET_VAR(__GLEW_ARB_fragment_layer_viewport)
#define __GLEW_ARB_fragment_program glassic_glew_flags()[136]
#define GLEW_ARB_fragment_program GLEW_GET_VAR(__GLEW_ARB_fragment_program)
#define __GLEW_ARB_fragment_program_shadow glassic_glew_flags()[137]
#define GLEW_ARB_fragment_program_shadow GLEW_GET_VAR(__GLEW_ARB_fragment_program_shadow)
#define __GLEW_ARB_fragment_shader glassic_glew_flags()[138]
#define GLEW_ARB_fragment_shader GLEW_GET_VAR(__GLEW_ARB_fragment_shader)
#define __GLEW_ARB_fragment_shader_interlock glassic_glew_flags()[139]
#define GLEW_ARB_fragment_shader_interlock GLEW_GET_VAR(__GLEW_ARB_fragment_shader_interlock)
#define __GLEW_ARB_framebuffer_no_attachments glassic_glew_flags()[140]
#define GLEW_ARB_framebuffer_no_attachments GLEW_GET_VAR(__GLEW_ARB_framebuffer_no_attachments)
#define __GLEW_ARB_framebuffer_object glassic_glew_flags()[141]
#define GLEW_ARB_framebuffer_object GLEW_GET_VAR(__GLEW_ARB_framebuffer_object)
#define __GLEW_ARB_framebuffer_sRGB glassic_glew_flags()[142]
#define GLEW_ARB_framebuffer_sRGB GLEW_GET_VAR(__GLEW_ARB_framebuffer_sRGB)
#define __GLEW_ARB_geometry_shader4 glassic_glew_flags()[143]
#define GLEW_ARB_geometry_shader4 GLEW_GET_VAR(__GLEW_ARB_geometry_shader4)
#define __GLEW_ARB_get_program_binary glassic_glew_flags()[144]
#define GLEW_ARB_get_program_binary GLEW_GET_VAR(__GLEW_ARB_get_program_binary)
#define __GLEW_ARB_get_texture_sub_image glassic_glew_flags()[145]
#define GLEW_ARB_get_texture_sub_image GLEW_GET_VAR(__GLEW_ARB_get_texture_sub_image)
#define __GLEW_ARB_gl_spirv glassic_glew_flags()[146]
#define GLEW_ARB_gl_spirv GLEW_GET_VAR(__GLEW_ARB_gl_spirv)
#define __GLEW_ARB_gpu_shader5 glassic_glew_flags()[147]
#define GLEW_ARB_gpu_shader5 GLEW_GET_VAR(__GLEW_ARB_gpu_shader5)
#define __GLEW_ARB_gpu_shader_fp64 glassic_glew_flags()[148]
#define GLEW_ARB_gpu_shader_fp64 GLEW_GET_VAR(__GLEW_ARB_gpu_shader_fp64)
#define __GLEW_ARB_gpu_shader_int64 glassic_glew_flags()[149]
#define GLEW_ARB_gpu_shader_int64 GLEW_GET_VAR(__GLEW_ARB_gpu_shader_int64)
#define __GLEW_ARB_half_float_pixel glassic_glew_flags()[150]
#define GLEW_ARB_half_float_pixel GLEW_GET_VAR(__GLEW_ARB_half_float_pixel)
#define __GLEW_ARB_half_float_vertex glassic_glew_flags()[151]
#define GLEW_ARB_half_float_vertex GLEW_GET_VAR(__GLEW_ARB_half_float_vertex)
#define __GLEW_ARB_imaging glassic_glew_flags()[152]
#define GLEW_ARB_imaging GLEW_GET_VAR(__GLEW_ARB_imaging)
#define __GLEW_ARB_indirect_parameters glassic_glew_flags()[153]
#define GLEW_ARB_indirect_parameters GLEW_GET_VAR(__GLEW_ARB_indirect_parameters)
#define __GLEW_ARB_instanced_arrays glassic_glew_flags()[154]
#define GLEW_ARB_instanced_arrays GLEW_GET_VAR(__GLEW_ARB_instanced_arrays)
#define __GLEW_ARB_internalformat_query glassic_glew_flags()[155]
#define GLEW_ARB_internalformat_query GLEW_GET_VAR(__GLEW_ARB_internalformat_query)
#define __GLEW_ARB_internalformat_query2 glassic_glew_flags()[156]
#define GLEW_ARB_internalformat_query2 GLEW_GET_VAR(__GLEW_ARB_internalformat_query2)
#define __GLEW_ARB_invalidate_subdata glassic_glew_flags()[157]
#define GLEW_ARB_invalidate_subdata GLEW_GET_VAR(__GLEW_ARB_invalidate_subdata)
#define __GLEW_ARB_map_buffer_alignment glassic_glew_flags()[158]
#define GLEW_ARB_map_buffer_alignment GLEW_GET_VAR(__GLEW_ARB_map_buffer_alignment)
#define __GLEW_ARB_map_buffer_range glassic_glew_flags()[159]
#define GLEW_ARB_map_buffer_range GLEW_GET_VAR(__GLEW_ARB_map_buffer_range)
#define __GLEW_ARB_matrix_palette glassic_glew_flags()[160]
#define GLEW_ARB_matrix_palette GLEW_GET_VAR(__GLEW_ARB_matrix_palette)
#define __GLEW_ARB_multi_bind glassic_glew_flags()[161]
#define GLEW_ARB_multi_bind GLEW_GET_VAR(__GLEW_ARB_multi_bind)
#define __GLEW_ARB_multi_draw_indirect glassic_glew_flags()[162]
#define GLEW_ARB_multi_draw_indirect GLEW_GET_VAR(__GLEW_ARB_multi_draw_indirect)
#define __GLEW_ARB_multisample glassic_glew_flags()[163]
#define GLEW_ARB_multisample GLEW_GET_VAR(__GLEW_ARB_multisample)
#define __GLEW_ARB_multitexture glassic_glew_flags()[164]
#define GLEW_ARB_multitexture GLEW_GET_VAR(__GLEW_ARB_multitexture)
#define __GLEW_ARB_occlusion_query glassic_glew_flags()[165]
#define GLEW_ARB_occlusion_query GLEW_GET_VAR(__GLEW_ARB_occlusion_query)
#define __GLEW_ARB_occlusion_query2 glassic_glew_flags()[166]
#define GLEW_ARB_occlusion_query2 GLEW_GET_VAR(__GLEW_ARB_occlusion_query2)
#define __GLEW_ARB_parallel_shader_compile glassic_glew_flags()[167]
#define GLEW_ARB_parallel_shader_compile GLEW_GET_VAR(__GLEW_ARB_parallel_shader_compile)
#define __GLEW_ARB_pipeline_statistics_query glassic_glew_flags()[168]
#define GLEW_ARB_pipeline_statistics_query GLEW_GET_VAR(__GLEW_ARB_pipeline_statistics_query)
#define __GLEW_ARB_pixel_buffer_object glassic_glew_flags()[169]
#define GLEW_ARB_pixel_buffer_object GLEW_GET_VAR(__GLEW_ARB_pixel_buffer_object)
#define __GLEW_ARB_point_parameters glassic_glew_flags()[170]
#define GLEW_ARB_point_parameters GLEW_GET_VAR(__GLEW_ARB_point_parameters)
#define __GLEW_ARB_point_sprite glassic_glew_flags()[171]
#define GLEW_ARB_point_sprite GLEW_GET_VAR(__GLEW_ARB_point_sprite)
#define __GLEW_ARB_polygon_offset_clamp glassic_glew_flags()[172]
#define GLEW_ARB_polygon_offset_clamp GLEW_GET_VAR(__GLEW_ARB_polygon_offset_clamp)
#define __GLEW_ARB_post_depth_coverage glassic_glew_flags()[173]
#define GLEW_ARB_post_depth_coverage GLEW_GET_VAR(__GLEW_ARB_post_depth_coverage)
#define __GLEW_ARB_program_interface_query glassic_glew_flags()[174]
#define GLEW_ARB_program_interface_query GLEW_GET_VAR(__GLEW_ARB_program_interface_query)
#define __GLEW_ARB_provoking_vertex glassic_glew_flags()[175]
#define GLEW_ARB_provoking_vertex GLEW_GET_VAR(__GLEW_ARB_provoking_vertex)
#define __GLEW_ARB_query_buffer_object glassic_glew_flags()[176]
#define GLEW_ARB_query_buffer_object GLEW_GET_VAR(__GLEW_ARB_query_buffer_object)
#define __GLEW_ARB_robust_buffer_access_behavior glassic_glew_flags()[177]
#define GLEW_ARB_robust_buffer_access_behavior GLEW_GET_VAR(__GLEW_ARB_robust_buffer_access_behavior)
#define __GLEW_ARB_robustness glassic_glew_flags()[178]
#define GLEW_ARB_robustness GLEW_GET_VAR(__GLEW_ARB_robustness)
#define __GLEW_ARB_robustness_isolation glassic_glew_flags()[179]
#define GLEW_ARB_robustness_isolation GLEW_GET_VAR(__GLEW_ARB_robustness_isolation)
#define __GLEW_ARB_sample_locations glassic_glew_flags()[180]
#define GLEW_ARB_sample_locations GLEW_GET_VAR(__GLEW_ARB_sample_locations)
#define __GLEW_ARB_sample_shading glassic_glew_flags()[181]
#define GLEW_ARB_sample_shading GLEW_GET_VAR(__GLEW_ARB_sample_shading)
#define __GLEW_ARB_sampler_objects glassic_glew_flags()[182]
#define GLEW_ARB_sampler_objects GLEW_GET_VAR(__GLEW_ARB_sampler_objects)
#define __GLEW_ARB_seamless_cube_map glassic_glew_flags()[183]
#define GLEW_ARB_seamless_cube_map GLEW_GET_VAR(__GLEW_ARB_seamless_cube_map)
#define __GLEW_ARB_seamless_cubemap_per_texture glassic_glew_flags()[184]
#define GLEW_ARB_seamless_cubemap_per_texture GLEW_GET_VAR(__GLEW_ARB_seamless_cubemap_per_texture)
#define __GLEW_ARB_separate_shader_objects glassic_glew_flags()[185]
#define GLEW_ARB_separate_shader_objects GLEW_GET_VAR(__GLEW_ARB_separate_shader_objects)
#define __GLEW_ARB_shader_atomic_counter_ops glassic_glew_flags()[186]
#define GLEW_ARB_shader_atomic_counter_ops GLEW_GET_VAR(__GLEW_ARB_shader_atomic_counter_ops)
#define __GLEW_ARB_shader_atomic_counters glassic_glew_flags()[187]
#define GLEW_ARB_shader_atomic_counters GLEW_GET_VAR(__GLEW_ARB_shader_atomic_counters)
#define __GLEW_ARB_shader_ballot glassic_glew_flags()[188]
#define GLEW_ARB_shader_ballot GLEW_GET_VAR(__GLEW_ARB_shader_ballot)
#define __GLEW_ARB_shader_bit_encoding glassic_glew_flags()[189]
#define GLEW_ARB_shader_bit_encoding GLEW_GET_VAR(__GLEW_ARB_shader_bit_encoding)
#define __GLEW_ARB_shader_clock glassic_glew_flags()[190]
#define GLEW_ARB_shader_clock GLEW_GET_VAR(__GLEW_ARB_shader_clock)
#define __GLEW_ARB_shader_draw_parameters glassic_glew_flags()[191]
#define GLEW_ARB_shader_draw_parameters GLEW_GET_VAR(__GLEW_ARB_shader_draw_parameters)
#define __GLEW_ARB_shader_group_vote glassic_glew_flags()[192]
#define GLEW_ARB_shader_group_vote GLEW_GET_VAR(__GLEW_ARB_shader_group_vote)
#define __GLEW_ARB_shader_image_load_store glassic_glew_flags()[193]
#define GLEW_ARB_shader_image_load_store GLEW_GET_VAR(__GLEW_ARB_shader_image_load_store)
#define __GLEW_ARB_shader_image_size glassic_glew_flags()[194]
#define GLEW_ARB_shader_image_size GLEW_GET_VAR(__GLEW_ARB_shader_image_size)
#define __GLEW_ARB_shader_objects glassic_glew_flags()[195]
#define GLEW_ARB_shader_objects GLEW_GET_VAR(__GLEW_ARB_shader_objects)
#define __GLEW_ARB_shader_precision glassic_glew_flags()[196]
#define GLEW_ARB_shader_precision GLEW_GET_VAR(__GLEW_ARB_shader_precision)
#define __GLEW_ARB_shader_stencil_export glassic_glew_flags()[197]
#define GLEW_ARB_shader_stencil_export GLEW_GET_VAR(__GLEW_ARB_shader_stencil_export)
#define __GLEW_ARB_shader_storage_buffer_object glassic_glew_flags()[198]
#define GLEW_ARB_shader_storage_buffer_object GLEW_GET_VAR(__GLEW_ARB_shader_storage_buffer_object)
#define __GLEW_ARB_shader_subroutine glassic_glew_flags()[199]
#define GLEW_ARB_shader_subroutine GLEW_GET_VAR(__GLEW_ARB_shader_subroutine)
#define __GLEW_ARB_shader_texture_image_samples glassic_glew_flags()[200]
#define GLEW_ARB_shader_texture_image_samples GLEW_GET_VAR(__GLEW_ARB_shader_texture_image_samples)
#define __GLEW_ARB_shader_texture_lod glassic_glew_flags()[201]
#define GLEW_ARB_shader_texture_lod GLEW_GET_VAR(__GLEW_ARB_shader_texture_lod)
#define __GLEW_ARB_shader_viewport_layer_array glassic_glew_flags()[202]
#define GLEW_ARB_shader_viewport_layer_array GLEW_GET_VAR(__GLEW_ARB_shader_viewport_layer_array)
#define __GLEW_ARB_shading_language_100 glassic_glew_flags()[203]
#define GLEW_ARB_shading_language_100 GLEW_GET_VAR(__GLEW_ARB_shading_language_100)
#define __GLEW_ARB_shading_language_420pack glassic_glew_flags()[204]
#define GLEW_ARB_shading_language_420pack GLEW_GET_VAR(__GLEW_ARB_shading_language_420pack)
#define __GLEW_ARB_shading_language_include glassic_glew_flags()[205]
#define GLEW_ARB_shading_language_include GLEW_GET_VAR(__GLEW_ARB_shading_language_include)
#define __GLEW_ARB_shading_language_packing glassic_glew_flags()[206]
#define GLEW_ARB_shading_language_packing GLEW_GET_VAR(__GLEW_ARB_shading_language_packing)
#define __GLEW_ARB_shadow glassic_glew_flags()[207]
#define GLEW_ARB_shadow GLEW_GET_VAR(__GLEW_ARB_shadow)
#define __GLEW_ARB_shadow_ambient glassic_glew_flags()[208]
#define GLEW_ARB_shadow_ambient GLEW_GET_VAR(__GLEW_ARB_shadow_ambient)
#define __GLEW_ARB_sparse_buffer glassic_glew_flags()[209]
#define GLEW_ARB_sparse_buffer GLEW_GET_VAR(__GLEW_ARB_sparse_buffer)
#define __GLEW_ARB_sparse_texture glassic_glew_flags()[210]
#define GLEW_ARB_sparse_texture GLEW_GET_VAR(__GLEW_ARB_sparse_texture)
#define __GLEW_ARB_sparse_texture2 glassic_glew_flags()[211]
#define GLEW_ARB_sparse_texture2 GLEW_GET_VAR(__GLEW_ARB_sparse_texture2)
#define __GLEW_ARB_sparse_texture_clamp glassic_glew_flags()[212]
#define GLEW_ARB_sparse_texture_clamp GLEW_GET_VAR(__GLEW_ARB_sparse_texture_clamp)
#define __GLEW_ARB_spirv_extensions glassic_glew_flags()[213]
#define GLEW_ARB_spirv_extensions GLEW_GET_VAR(__GLEW_ARB_spirv_extensions)
#define __GLEW_ARB_stencil_texturing glassic_glew_flags()[214]
#define GLEW_ARB_stencil_texturing GLEW_GET_VAR(__GLEW_ARB_stencil_texturing)
#define __GLEW_ARB_sync glassic_glew_flags()[215]
#define GLEW_ARB_sync GLEW_GET_VAR(__GLEW_ARB_sync)
#define __GLEW_ARB_tessellation_shader glassic_glew_flags()[216]
#define GLEW_ARB_tessellation_shader GLEW_GET_VAR(__GLEW_ARB_tessellation_shader)
#define __GLEW_ARB_texture_barrier glassic_glew_flags()[217]
#define GLEW_ARB_texture_barrier GLEW_GET_VAR(__GLEW_ARB_texture_barrier)
#define __GLEW_ARB_texture_border_clamp glassic_glew_flags()[218]
#define GLEW_ARB_texture_border_clamp GLEW_GET_VAR(__GLEW_ARB_texture_border_clamp)
#define __GLEW_ARB_texture_buffer_object glassic_glew_flags()[219]
#define GLEW_ARB_texture_buffer_object GLEW_GET_VAR(__GLEW_ARB_texture_buffer_object)
#define __GLEW_ARB_texture_buffer_object_rgb32 glassic_glew_flags()[220]
#define GLEW_ARB_texture_buffer_object_rgb32 GLEW_GET_VAR(__GLEW_ARB_texture_buffer_object_rgb32)
#define __GLEW_ARB_texture_buffer_range glassic_glew_flags()[221]
#define GLEW_ARB_texture_buffer_range GLEW_GET_VAR(__GLEW_ARB_texture_buffer_range)
#define __GLEW_ARB_texture_compression glassic_glew_flags()[222]
#define GLEW_ARB_texture_compression GLEW_GET_VAR(__GLEW_ARB_texture_compression)
#define __GLEW_ARB_texture_compression_bptc glassic_glew_flags()[223]
#define GLEW_ARB_texture_compression_bptc GLEW_GET_VAR(__GLEW_ARB_texture_compression_bptc)
#define __GLEW_ARB_texture_compression_rgtc glassic_glew_flags()[224]
#define GLEW_ARB_texture_compression_rgtc GLEW_GET_VAR(__GLEW_ARB_texture_compression_rgtc)
#define __GLEW_ARB_texture_cube_map glassic_glew_flags()[225]
#define GLEW_ARB_texture_cube_map GLEW_GET_VAR(__GLEW_ARB_texture_cube_map)
#define __GLEW_ARB_texture_cube_map_array glassic_glew_flags()[226]
#define GLEW_ARB_texture_cube_map_array GLEW_GET_VAR(__GLEW_ARB_texture_cube_map_array)
#define __GLEW_ARB_texture_env_add glassic_glew_flags()[227]
#define GLEW_ARB_texture_env_add GLEW_GET_VAR(__GLEW_ARB_texture_env_add)
#define __GLEW_ARB_texture_env_combine glassic_glew_flags()[228]
#define GLEW_ARB_texture_env_combine GLEW_GET_VAR(__GLEW_ARB_texture_env_combine)
#define __GLEW_ARB_texture_env_crossbar glassic_glew_flags()[229]
#define GLEW_ARB_texture_env_crossbar GLEW_GET_VAR(__GLEW_ARB_texture_env_crossbar)
#define __GLEW_ARB_texture_env_dot3 glassic_glew_flags()[230]
#define GLEW_ARB_texture_env_dot3 GLEW_GET_VAR(__GLEW_ARB_texture_env_dot3)
#define __GLEW_ARB_texture_filter_anisotropic glassic_glew_flags()[231]
#define GLEW_ARB_texture_filter_anisotropic GLEW_GET_VAR(__GLEW_ARB_texture_filter_anisotropic)
#define __GLEW_ARB_texture_filter_minmax glassic_glew_flags()[232]
#define GLEW_ARB_texture_filter_minmax GLEW_GET_VAR(__GLEW_ARB_texture_filter_minmax)
#define __GLEW_ARB_texture_float glassic_glew_flags()[233]
#define GLEW_ARB_texture_float GLEW_GET_VAR(__GLEW_ARB_texture_float)
#define __GLEW_ARB_texture_gather glassic_glew_flags()[234]
#define GLEW_ARB_texture_gather GLEW_GET_VAR(__GLEW_ARB_texture_gather)
#define __GLEW_ARB_texture_mirror_clamp_to_edge glassic_glew_flags()[235]
#define GLEW_ARB_texture_mirror_clamp_to_edge GLEW_GET_VAR(__GLEW_ARB_texture_mirror_clamp_to_edge)
#define __GLEW_ARB_texture_mirrored_repeat glassic_glew_flags()[236]
#define GLEW_ARB_texture_mirrored_repeat GLEW_GET_VAR(__GLEW_ARB_texture_mirrored_repeat)
#define __GLEW_ARB_texture_multisample glassic_glew_flags()[237]
#define GLEW_ARB_texture_multisample GLEW_GET_VAR(__GLEW_ARB_texture_multisample)
#define __GLEW_ARB_texture_non_power_of_two glassic_glew_flags()[238]
#define GLEW_ARB_texture_non_power_of_two GLEW_GET_VAR(__GLEW_ARB_texture_non_power_of_two)
#define __GLEW_ARB_texture_query_levels glassic_glew_flags()[239]
#define GLEW_ARB_texture_query_levels GLEW_GET_VAR(__GLEW_ARB_texture_query_levels)
#define __GLEW_ARB_texture_query_lod glassic_glew_flags()[240]
#define GLEW_ARB_texture_query_lod GLEW_GET_VAR(__GLEW_ARB_texture_query_lod)
#define __GLEW_ARB_texture_rectangle glassic_glew_flags()[241]
#define GLEW_ARB_texture_rectangle GLEW_GET_VAR(__GLEW_ARB_texture_rectangle)
#define __GLEW_ARB_texture_rg glassic_glew_flags()[242]
#define GLEW_ARB_texture_rg GLEW_GET_VAR(__GLEW_ARB_texture_rg)
#define __GLEW_ARB_texture_rgb10_a2ui glassic_glew_flags()[243]
#define GLEW_ARB_texture_rgb10_a2ui GLEW_GET_VAR(__GLEW_ARB_texture_rgb10_a2ui)
#define __GLEW_ARB_texture_stencil8 glassic_glew_flags()[244]
#define GLEW_ARB_texture_stencil8 GLEW_GET_VAR(__GLEW_ARB_texture_stencil8)
#define __GLEW_ARB_texture_storage glassic_glew_flags()[245]
#define GLEW_ARB_texture_storage GLEW_GET_VAR(__GLEW_ARB_texture_storage)
#define __GLEW_ARB_texture_storage_multisample glassic_glew_flags()[246]
#define GLEW_ARB_texture_storage_multisample GLEW_GET_VAR(__GLEW_ARB_texture_storage_multisample)
#define __GLEW_ARB_texture_swizzle glassic_glew_flags()[247]
#define GLEW_ARB_texture_swizzle GLEW_GET_VAR(__GLEW_ARB_texture_swizzle)
#define __GLEW_ARB_texture_view glassic_glew_flags()[248]
#define GLEW_ARB_texture_view GLEW_GET_VAR(__GLEW_ARB_texture_view)
#define __GLEW_ARB_timer_query glassic_glew_flags()[249]
#define GLEW_ARB_timer_query GLEW_GET_VAR(__GLEW_ARB_timer_query)
#define __GLEW_ARB_transform_feedback2 glassic_glew_flags()[250]
#define GLEW_ARB_transform_feedback2 GLEW_GET_VAR(__GLEW_ARB_transform_feedback2)
#define __GLEW_ARB_transform_feedback3 glassic_glew_flags()[251]
#define GLEW_ARB_transform_feedback3 GLEW_GET_VAR(__GLEW_ARB_transform_feedback3)
#define __GLEW_ARB_transform_feedback_instanced glassic_glew_flags()[252]
#define GLEW_ARB_transform_feedback_instanced GLEW_GET_VAR(__GLEW_ARB_transform_feedback_instanced)
#define __GLEW_ARB_transform_feedback_overflow_query glassic_glew_flags()[253]
#define GLEW_ARB_transform_feedback_overflow_query GLEW_GET_VAR(__GLEW_ARB_transform_feedback_overflow_query)
#define __GLEW_ARB_transpose_matrix glassic_glew_flags()[254]
#define GLEW_ARB_transpose_matrix GLEW_GET_VAR(__GLEW_ARB_transpose_matrix)
#define __GLEW_ARB_uniform_buffer_object glassic_glew_flags()[255]
#define GLEW_ARB_uniform_buffer_object GLEW_GET_VAR(__GLEW_ARB_uniform_buffer_object)
#define __GLEW_ARB_vertex_array_bgra glassic_glew_flags()[256]
#define GLEW_ARB_vertex_array_bgra GLEW_GET_VAR(__GLEW_ARB_vertex_array_bgra)
#define __GLEW_ARB_vertex_array_object glassic_glew_flags()[257]
#define GLEW_ARB_vertex_array_object GLEW_GET_VAR(__GLEW_ARB_vertex_array_object)
#define __GLEW_ARB_vertex_attrib_64bit glassic_glew_flags()[258]
#define GLEW_ARB_vertex_attrib_64bit GLEW_GET_VAR(__GLEW_ARB_vertex_attrib_64bit)
#define __GLEW_ARB_vertex_attrib_binding glassic_glew_flags()[259]
#define GLEW_ARB_vertex_attrib_binding GLEW_GET_VAR(__GLEW_ARB_vertex_attrib_binding)
#define __GLEW_ARB_vertex_blend glassic_glew_flags()[260]
#define GLEW_ARB_vertex_blend GLEW_GET_VAR(__GLEW_ARB_vertex_blend)
#define __GLEW_ARB_vertex_buffer_object glassic_glew_flags()[261]
#define GLEW_ARB_vertex_buffer_object GLEW_GET_VAR(__GLEW_ARB_vertex_buffer_object)
#define __GLEW_ARB_vertex_program glassic_glew_flags()[262]
#define GLEW_ARB_vertex_program GLEW_GET_VAR(__GLEW_ARB_vertex_program)
#define __GLEW_ARB_vertex_shader glassic_glew_flags()[263]
#define GLEW_ARB_vertex_shader GLEW_GET_VAR(__GLEW_ARB_vertex_shader)
#define __GLEW_ARB_vertex_type_10f_11f_11f_rev glassic_glew_flags()[264]
#define GLEW_ARB_vertex_type_10f_11f_11f_rev GLEW_GET_VAR(__GLEW_ARB_vertex_type_10f_11f_11f_rev)
#define __GLEW_ARB_vertex_type_2_10_10_10_rev glassic_glew_flags()[265]
#define GLEW_ARB_vertex_type_2_10_10_10_rev GLEW_GET_VAR(__GLEW_ARB_vertex_type_2_10_10_10_rev)
#define __GLEW_ARB_viewport_array glassic_glew_flags()[266]
#define GLEW_ARB_viewport_array GLEW_GET_VAR(__GLEW_ARB_viewport_array)
#define __GLEW_ARB_window_pos glassic_glew_flags()[267]
#define GLEW_ARB_window_pos GLEW_GET_VAR(__GLEW_ARB_window_pos)
#define __GLEW_ARM_mali_program_binary glassic_glew_flags()[268]
#define GLEW_ARM_mali_program_binary GLEW_GET_VAR(__GLEW_ARM_mali_program_binary)
#define __GLEW_ARM_mali_shader_binary glassic_glew_flags()[269]
#define GLEW_ARM_mali_shader_binary GLEW_GET_VAR(__GLEW_ARM_mali_shader_binary)
#define __GLEW_ARM_rgba8 glassic_glew_flags()[270]
#define GLEW_ARM_rgba8 GLEW_GET_VAR(__GLEW_ARM_rgba8)
#define __GLEW_ARM_shader_framebuffer_fetch glassic_glew_flags()[271]
#define GLEW_ARM_shader_framebuffer_fetch GLEW_GET_VAR(__GLEW_ARM_shader_framebuffer_fetch)
#define __GLEW_ARM_shader_framebuffer_fetch_depth_stencil glassic_glew_flags()[272]
#define GLEW_ARM_shader_framebuffer_fetch_depth_stencil GLEW_GET_VAR(__GLEW_ARM_shader_framebuffer_fetch_depth_stencil)
#define __GLEW_ATI_draw_buffers glassic_glew_flags()[273]
#define GLEW_ATI_draw_buffers GLEW_GET_VAR(__GLEW_ATI_draw_buffers)
#define __GLEW_ATI_element_array glassic_glew_flags()[274]
#define GLEW_ATI_element_array GLEW_GET_VAR(__GLEW_ATI_element_array)
#define __GLEW_ATI_envmap_bumpmap glassic_glew_flags()[275]
#define GLEW_ATI_envmap_bumpmap GLEW_GET_VAR(__GLEW_ATI_envmap_bumpmap)
#define __GLEW_ATI_fragment_shader glassic_glew_flags()[276]
#define GLEW_ATI_fragment_shader GLEW_GET_VAR(__GLEW_ATI_fragment_shader)
#define __GLEW_ATI_map_object_buffer glassic_glew_flags()[277]
#define GLEW_ATI_map_object_buffer GLEW_GET_VAR(__GLEW_ATI_map_object_buffer)
#define __GLEW_ATI_meminfo glassic_glew_flags()[278]
#define GLEW_ATI_meminfo GLEW_GET_VAR(__GLEW_ATI_meminfo)
#define __GLEW_ATI_pixel_format_float glassic_glew_flags()[279]
#define GLEW_ATI_pixel_format_float GLEW_GET_VAR(__GLEW_ATI_pixel_format_float)
#define __GLEW_ATI_pn_triangles glassic_glew_flags()[280]
#define GLEW_ATI_pn_triangles GLEW_GET_VAR(__GLEW_ATI_pn_triangles)
#define __GLEW_ATI_separate_stencil glassic_glew_flags()[281]
#define GLEW_ATI_separate_stencil GLEW_GET_VAR(__GLEW_ATI_separate_stencil)
#define __GLEW_ATI_text_fragment_shader glassic_glew_flags()[282]
#define GLEW_ATI_text_fragment_shader GLEW_GET_VAR(__GLEW_ATI_text_fragment_shader)
#define __GLEW_ATI_texture_env_combine3 glassic_glew_flags()[283]
#define GLEW_ATI_texture_env_combine3 GLEW_GET_VAR(__GLEW_ATI_texture_env_combine3)
#define __GLEW_ATI_texture_float glassic_glew_flags()[284]
#define GLEW_ATI_texture_float GLEW_GET_VAR(__GLEW_ATI_texture_float)
#define __GLEW_ATI_texture_mirror_once glassic_glew_flags()[285]
#define GLEW_ATI_texture_mirror_once GLEW_GET_VAR(__GLEW_ATI_texture_mirror_once)
#define __GLEW_ATI_vertex_array_object glassic_glew_flags()[286]
#define GLEW_ATI_vertex_array_object GLEW_GET_VAR(__GLEW_ATI_vertex_array_object)
#define __GLEW_ATI_vertex_attrib_array_object glassic_glew_flags()[287]
#define GLEW_ATI_vertex_attrib_array_object GLEW_GET_VAR(__GLEW_ATI_vertex_attrib_array_object)
#define __GLEW_ATI_vertex_streams glassic_glew_flags()[288]
#define GLEW_ATI_vertex_streams GLEW_GET_VAR(__GLEW_ATI_vertex_streams)
#define __GLEW_DMP_program_binary glassic_glew_flags()[289]
#define GLEW_DMP_program_binary GLEW_GET_VAR(__GLEW_DMP_program_binary)
#define __GLEW_DMP_shader_binary glassic_glew_flags()[290]
#define GLEW_DMP_shader_binary GLEW_GET_VAR(__GLEW_DMP_shader_binary)
#define __GLEW_EXT_422_pixels glassic_glew_flags()[291]
#define GLEW_EXT_422_pixels GLEW_GET_VAR(__GLEW_EXT_422_pixels)
#define __GLEW_EXT_EGL_image_array glassic_glew_flags()[292]
#define GLEW_EXT_EGL_image_array GLEW_GET_VAR(__GLEW_EXT_EGL_image_array)
#define __GLEW_EXT_EGL_image_storage glassic_glew_flags()[293]
#define GLEW_EXT_EGL_image_storage GLEW_GET_VAR(__GLEW_EXT_EGL_image_storage)
#define __GLEW_EXT_YUV_target glassic_glew_flags()[294]
#define GLEW_EXT_YUV_target GLEW_GET_VAR(__GLEW_EXT_YUV_target)
#define __GLEW_EXT_abgr glassic_glew_flags()[295]
#define GLEW_EXT_abgr GLEW_GET_VAR(__GLEW_EXT_abgr)
#define __GLEW_EXT_base_instance glassic_glew_flags()[296]
#define GLEW_EXT_base_instance GLEW_GET_VAR(__GLEW_EXT_base_instance)
#define __GLEW_EXT_bgra glassic_glew_flags()[297]
#define GLEW_EXT_bgra GLEW_GET_VAR(__GLEW_EXT_bgra)
#define __GLEW_EXT_bindable_uniform glassic_glew_flags()[298]
#define GLEW_EXT_bindable_uniform GLEW_GET_VAR(__GLEW_EXT_bindable_uniform)
#define __GLEW_EXT_blend_color glassic_glew_flags()[299]
#define GLEW_EXT_blend_color GLEW_GET_VAR(__GLEW_EXT_blend_color)
#define __GLEW_EXT_blend_equation_separate glassic_glew_flags()[300]
#define GLEW_EXT_blend_equation_separate GLEW_GET_VAR(__GLEW_EXT_blend_equation_separate)
#define __GLEW_EXT_blend_func_extended glassic_glew_flags()[301]
#define GLEW_EXT_blend_func_extended GLEW_GET_VAR(__GLEW_EXT_blend_func_extended)
#define __GLEW_EXT_blend_func_separate glassic_glew_flags()[302]
#define GLEW_EXT_blend_func_separate GLEW_GET_VAR(__GLEW_EXT_blend_func_separate)
#define __GLEW_EXT_blend_logic_op glassic_glew_flags()[303]
#define GLEW_EXT_blend_logic_op GLEW_GET_VAR(__GLEW_EXT_blend_logic_op)
#define __GLEW_EXT_blend_minmax glassic_glew_flags()[304]
#define GLEW_EXT_blend_minmax GLEW_GET_VAR(__GLEW_EXT_blend_minmax)
#define __GLEW_EXT_blend_subtract glassic_glew_flags()[305]
#define GLEW_EXT_blend_subtract GLEW_GET_VAR(__GLEW_EXT_blend_subtract)
#define __GLEW_EXT_buffer_storage glassic_glew_flags()[306]
#define GLEW_EXT_buffer_storage GLEW_GET_VAR(__GLEW_EXT_buffer_storage)
#define __GLEW_EXT_clear_texture glassic_glew_flags()[307]
#define GLEW_EXT_clear_texture GLEW_GET_VAR(__GLEW_EXT_clear_texture)
#define __GLEW_EXT_clip_control glassic_glew_flags()[308]
#define GLEW_EXT_clip_control GLEW_GET_VAR(__GLEW_EXT_clip_control)
#define __GLEW_EXT_clip_cull_distance glassic_glew_flags()[309]
#define GLEW_EXT_clip_cull_distance GLEW_GET_VAR(__GLEW_EXT_clip_cull_distance)
#define __GLEW_EXT_clip_volume_hint glassic_glew_flags()[310]
#define GLEW_EXT_clip_volume_hint GLEW_GET_VAR(__GLEW_EXT_clip_volume_hint)
#define __GLEW_EXT_cmyka glassic_glew_flags()[311]
#define GLEW_EXT_cmyka GLEW_GET_VAR(__GLEW_EXT_cmyka)
#define __GLEW_EXT_color_buffer_float glassic_glew_flags()[312]
#define GLEW_EXT_color_buffer_float GLEW_GET_VAR(__GLEW_EXT_color_buffer_float)
#define __GLEW_EXT_color_buffer_half_float glassic_glew_flags()[313]
#define GLEW_EXT_color_buffer_half_float GLEW_GET_VAR(__GLEW_EXT_color_buffer_half_float)
#define __GLEW_EXT_color_subtable glassic_glew_flags()[314]
#define GLEW_EXT_color_subtable GLEW_GET_VAR(__GLEW_EXT_color_subtable)
#define __GLEW_EXT_compiled_vertex_array glassic_glew_flags()[315]
#define GLEW_EXT_compiled_vertex_array GLEW_GET_VAR(__GLEW_EXT_compiled_vertex_array)
#define __GLEW_EXT_conservative_depth glassic_glew_flags()[316]
#define GLEW_EXT_conservative_depth GLEW_GET_VAR(__GLEW_EXT_conservative_depth)
#define __GLEW_EXT_convolution glassic_glew_flags()[317]
#define GLEW_EXT_convolution GLEW_GET_VAR(__GLEW_EXT_convolution)
#define __GLEW_EXT_coordinate_frame glassic_glew_flags()[318]
#define GLEW_EXT_coordinate_frame GLEW_GET_VAR(__GLEW_EXT_coordinate_frame)
#define __GLEW_EXT_copy_image glassic_glew_flags()[319]
#define GLEW_EXT_copy_image GLEW_GET_VAR(__GLEW_EXT_copy_image)
#define __GLEW_EXT_copy_texture glassic_glew_flags()[320]
#define GLEW_EXT_copy_texture GLEW_GET_VAR(__GLEW_EXT_copy_texture)
#define __GLEW_EXT_cull_vertex glassic_glew_flags()[321]
#define GLEW_EXT_cull_vertex GLEW_GET_VAR(__GLEW_EXT_cull_vertex)
#define __GLEW_EXT_debug_label glassic_glew_flags()[322]
#define GLEW_EXT_debug_label GLEW_GET_VAR(__GLEW_EXT_debug_label)
#define __GLEW_EXT_debug_marker glassic_glew_flags()[323]
#define GLEW_EXT_debug_marker GLEW_GET_VAR(__GLEW_EXT_debug_marker)
#define __GLEW_EXT_depth_bounds_test glassic_glew_flags()[324]
#define GLEW_EXT_depth_bounds_test GLEW_GET_VAR(__GLEW_EXT_depth_bounds_test)
#define __GLEW_EXT_direct_state_access glassic_glew_flags()[325]
#define GLEW_EXT_direct_state_access GLEW_GET_VAR(__GLEW_EXT_direct_state_access)
#define __GLEW_EXT_discard_framebuffer glassic_glew_flags()[326]
#define GLEW_EXT_discard_framebuffer GLEW_GET_VAR(__GLEW_EXT_discard_framebuffer)
#define __GLEW_EXT_disjoint_timer_query glassic_glew_flags()[327]
#define GLEW_EXT_disjoint_timer_query GLEW_GET_VAR(__GLEW_EXT_disjoint_timer_query)
#define __GLEW_EXT_draw_buffers glassic_glew_flags()[328]
#define GLEW_EXT_draw_buffers GLEW_GET_VAR(__GLEW_EXT_draw_buffers)
#define __GLEW_EXT_draw_buffers2 glassic_glew_flags()[329]
#define GLEW_EXT_draw_buffers2 GLEW_GET_VAR(__GLEW_EXT_draw_buffers2)
#define __GLEW_EXT_draw_buffers_indexed glassic_glew_flags()[330]
#define GLEW_EXT_draw_buffers_indexed GLEW_GET_VAR(__GLEW_EXT_draw_buffers_indexed)
#define __GLEW_EXT_draw_elements_base_vertex glassic_glew_flags()[331]
#define GLEW_EXT_draw_elements_base_vertex GLEW_GET_VAR(__GLEW_EXT_draw_elements_base_vertex)
#define __GLEW_EXT_draw_instanced glassic_glew_flags()[332]
#define GLEW_EXT_draw_instanced GLEW_GET_VAR(__GLEW_EXT_draw_instanced)
#define __GLEW_EXT_draw_range_elements glassic_glew_flags()[333]
#define GLEW_EXT_draw_range_elements GLEW_GET_VAR(__GLEW_EXT_draw_range_elements)
#define __GLEW_EXT_draw_transform_feedback glassic_glew_flags()[334]
#define GLEW_EXT_draw_transform_feedback GLEW_GET_VAR(__GLEW_EXT_draw_transform_feedback)
#define __GLEW_EXT_external_buffer glassic_glew_flags()[335]
#define GLEW_EXT_external_buffer GLEW_GET_VAR(__GLEW_EXT_external_buffer)
#define __GLEW_EXT_float_blend glassic_glew_flags()[336]
#define GLEW_EXT_float_blend GLEW_GET_VAR(__GLEW_EXT_float_blend)
#define __GLEW_EXT_fog_coord glassic_glew_flags()[337]
#define GLEW_EXT_fog_coord GLEW_GET_VAR(__GLEW_EXT_fog_coord)
#define __GLEW_EXT_framebuffer_blit glassic_glew_flags()[338]
#define GLEW_EXT_framebuffer_blit GLEW_GET_VAR(__GLEW_EXT_framebuffer_blit)
#define __GLEW_EXT_framebuffer_multisample glassic_glew_flags()[339]
#define GLEW_EXT_framebuffer_multisample GLEW_GET_VAR(__GLEW_EXT_framebuffer_multisample)
#define __GLEW_EXT_framebuffer_multisample_blit_scaled glassic_glew_flags()[340]
#define GLEW_EXT_framebuffer_multisample_blit_scaled GLEW_GET_VAR(__GLEW_EXT_framebuffer_multisample_blit_scaled)
#define __GLEW_EXT_framebuffer_object glassic_glew_flags()[341]
#define GLEW_EXT_framebuffer_object GLEW_GET_VAR(__GLEW_EXT_framebuffer_object)
#define __GLEW_EXT_framebuffer_sRGB glassic_glew_flags()[342]
#define GLEW_EXT_framebuffer_sRGB GLEW_GET_VAR(__GLEW_EXT_framebuffer_sRGB)
#define __GLEW_EXT_geometry_point_size glassic_glew_flags()[343]
#define GLEW_EXT_geometry_point_size GLEW_GET_VAR(__GLEW_EXT_geometry_point_size)
#define __GLEW_EXT_geometry_shader glassic_glew_flags()[344]
#define GLEW_EXT_geometry_shader GLEW_GET_VAR(__GLEW_EXT_geometry_shader)
#define __GLEW_EXT_geometry_shader4 glassic_glew_flags()[345]
#define GLEW_EXT_geometry_shader4 GLEW_GET_VAR(__GLEW_EXT_geometry_shader4)
#define __GLEW_EXT_gpu_program_parameters glassic_glew_flags()[346]
#define GLEW_EXT_gpu_program_parameters GLEW_GET_VAR(__GLEW_EXT_gpu_program_parameters)
#define __GLEW_EXT_gpu_shader4 glassic_glew_flags()[347]
#define GLEW_EXT_gpu_shader4 GLEW_GET_VAR(__GLEW_EXT_gpu_shader4)
#define __GLEW_EXT_gpu_shader5 glassic_glew_flags()[348]
#define GLEW_EXT_gpu_shader5 GLEW_GET_VAR(__GLEW_EXT_gpu_shader5)
#define __GLEW_EXT_histogram glassic_glew_flags()[349]
#define GLEW_EXT_histogram GLEW_GET_VAR(__GLEW_EXT_histogram)
#define __GLEW_EXT_index_array_formats glassic_glew_flags()[350]
#define GLEW_EXT_index_array_formats GLEW_GET_VAR(__GLEW_EXT_index_array_formats)
#define __GLEW_EXT_index_func glassic_glew_flags()[351]
#define GLEW_EXT_index_func GLEW_GET_VAR(__GLEW_EXT_index_func)
#define __GLEW_EXT_index_material glassic_glew_flags()[352]
#define GLEW_EXT_index_material GLEW_GET_VAR(__GLEW_EXT_index_material)
#define __GLEW_EXT_index_texture glassic_glew_flags()[353]
#define GLEW_EXT_index_texture GLEW_GET_VAR(__GLEW_EXT_index_texture)
#define __GLEW_EXT_instanced_arrays glassic_glew_flags()[354]
#define GLEW_EXT_instanced_arrays GLEW_GET_VAR(__GLEW_EXT_instanced_arrays)
#define __GLEW_EXT_light_texture glassic_glew_flags()[355]
#define GLEW_EXT_light_texture GLEW_GET_VAR(__GLEW_EXT_light_texture)
#define __GLEW_EXT_map_buffer_range glassic_glew_flags()[356]
#define GLEW_EXT_map_buffer_range GLEW_GET_VAR(__GLEW_EXT_map_buffer_range)
#define __GLEW_EXT_memory_object glassic_glew_flags()[357]
#define GLEW_EXT_memory_object GLEW_GET_VAR(__GLEW_EXT_memory_object)
#define __GLEW_EXT_memory_object_fd glassic_glew_flags()[358]
#define GLEW_EXT_memory_object_fd GLEW_GET_VAR(__GLEW_EXT_memory_object_fd)
#define __GLEW_EXT_memory_object_win32 glassic_glew_flags()[359]
#define GLEW_EXT_memory_object_win32 GLEW_GET_VAR(__GLEW_EXT_memory_object_win32)
#define __GLEW_EXT_misc_attribute glassic_glew_flags()[360]
#define GLEW_EXT_misc_attribute GLEW_GET_VAR(__GLEW_EXT_misc_attribute)
#define __GLEW_EXT_multi_draw_arrays glassic_glew_flags()[361]
#define GLEW_EXT_multi_draw_arrays GLEW_GET_VAR(__GLEW_EXT_multi_draw_arrays)
#define __GLEW_EXT_multi_draw_indirect glassic_glew_flags()[362]
#define GLEW_EXT_multi_draw_indirect GLEW_GET_VAR(__GLEW_EXT_multi_draw_indirect)
#define __GLEW_EXT_multisample glassic_glew_flags()[363]
#define GLEW_EXT_multisample GLEW_GET_VAR(__GLEW_EXT_multisample)
#define __GLEW_EXT_multisampled_compatibility glassic_glew_flags()[364]
#define GLEW_EXT_multisampled_compatibility GLEW_GET_VAR(__GLEW_EXT_multisampled_compatibility)
#define __GLEW_EXT_multisampled_render_to_texture glassic_glew_flags()[365]
#define GLEW_EXT_multisampled_render_to_texture GLEW_GET_VAR(__GLEW_EXT_multisampled_render_to_texture)
#define __GLEW_EXT_multiview_draw_buffers glassic_glew_flags()[366]
#define GLEW_EXT_multiview_draw_buffers GLEW_GET_VAR(__GLEW_EXT_multiview_draw_buffers)
#define __GLEW_EXT_occlusion_query_boolean glassic_glew_flags()[367]
#define GLEW_EXT_occlusion_query_boolean GLEW_GET_VAR(__GLEW_EXT_occlusion_query_boolean)
#define __GLEW_EXT_packed_depth_stencil glassic_glew_flags()[368]
#define GLEW_EXT_packed_depth_stencil GLEW_GET_VAR(__GLEW_EXT_packed_depth_stencil)
#define __GLEW_EXT_packed_float glassic_glew_flags()[369]
#define GLEW_EXT_packed_float GLEW_GET_VAR(__GLEW_EXT_packed_float)
#define __GLEW_EXT_packed_pixels glassic_glew_flags()[370]
#define GLEW_EXT_packed_pixels GLEW_GET_VAR(__GLEW_EXT_packed_pixels)
#define __GLEW_EXT_paletted_texture glassic_glew_flags()[371]
#define GLEW_EXT_paletted_texture GLEW_GET_VAR(__GLEW_EXT_paletted_texture)
#define __GLEW_EXT_pixel_buffer_object glassic_glew_flags()[372]
#define GLEW_EXT_pixel_buffer_object GLEW_GET_VAR(__GLEW_EXT_pixel_buffer_object)
#define __GLEW_EXT_pixel_transform glassic_glew_flags()[373]
#define GLEW_EXT_pixel_transform GLEW_GET_VAR(__GLEW_EXT_pixel_transform)
#define __GLEW_EXT_pixel_transform_color_table glassic_glew_flags()[374]
#define GLEW_EXT_pixel_transform_color_table GLEW_GET_VAR(__GLEW_EXT_pixel_transform_color_table)
#define __GLEW_EXT_point_parameters glassic_glew_flags()[375]
#define GLEW_EXT_point_parameters GLEW_GET_VAR(__GLEW_EXT_point_parameters)
#define __GLEW_EXT_polygon_offset glassic_glew_flags()[376]
#define GLEW_EXT_polygon_offset GLEW_GET_VAR(__GLEW_EXT_polygon_offset)
#define __GLEW_EXT_polygon_offset_clamp glassic_glew_flags()[377]
#define GLEW_EXT_polygon_offset_clamp GLEW_GET_VAR(__GLEW_EXT_polygon_offset_clamp)
#define __GLEW_EXT_post_depth_coverage glassic_glew_flags()[378]
#define GLEW_EXT_post_depth_coverage GLEW_GET_VAR(__GLEW_EXT_post_depth_coverage)
#define __GLEW_EXT_primitive_bounding_box glassic_glew_flags()[379]
#define GLEW_EXT_primitive_bounding_box GLEW_GET_VAR(__GLEW_EXT_primitive_bounding_box)
#define __GLEW_EXT_protected_textures glassic_glew_flags()[380]
#define GLEW_EXT_protected_textures GLEW_GET_VAR(__GLEW_EXT_protected_textures)
#define __GLEW_EXT_provoking_vertex glassic_glew_flags()[381]
#define GLEW_EXT_provoking_vertex GLEW_GET_VAR(__GLEW_EXT_provoking_vertex)
#define __GLEW_EXT_pvrtc_sRGB glassic_glew_flags()[382]
#define GLEW_EXT_pvrtc_sRGB GLEW_GET_VAR(__GLEW_EXT_pvrtc_sRGB)
#define __GLEW_EXT_raster_multisample glassic_glew_flags()[383]
#define GLEW_EXT_raster_multisample GLEW_GET_VAR(__GLEW_EXT_raster_multisample)
#define __GLEW_EXT_read_format_bgra glassic_glew_flags()[384]
#define GLEW_EXT_read_format_bgra GLEW_GET_VAR(__GLEW_EXT_read_format_bgra)
#define __GLEW_EXT_render_snorm glassic_glew_flags()[385]
#define GLEW_EXT_render_snorm GLEW_GET_VAR(__GLEW_EXT_render_snorm)
#define __GLEW_EXT_rescale_normal glassic_glew_flags()[386]
#define GLEW_EXT_rescale_normal GLEW_GET_VAR(__GLEW_EXT_rescale_normal)
#define __GLEW_EXT_robustness glassic_glew_flags()[387]
#define GLEW_EXT_robustness GLEW_GET_VAR(__GLEW_EXT_robustness)
#define __GLEW_EXT_semaphore glassic_glew_flags()[388]
#define GLEW_EXT_semaphore GLEW_GET_VAR(__GLEW_EXT_semaphore)
#define __GLEW_EXT_semaphore_fd glassic_glew_flags()[389]
#define GLEW_EXT_semaphore_fd GLEW_GET_VAR(__GLEW_EXT_semaphore_fd)
#define __GLEW_EXT_semaphore_win32 glassic_glew_flags()[390]
#define GLEW_EXT_semaphore_win32 GLEW_GET_VAR(__GLEW_EXT_semaphore_win32)
#define __GLEW_EXT_sRGB glassic_glew_flags()[391]
#define GLEW_EXT_sRGB GLEW_GET_VAR(__GLEW_EXT_sRGB)
#define __GLEW_EXT_sRGB_write_control glassic_glew_flags()[392]
#define GLEW_EXT_sRGB_write_control GLEW_GET_VAR(__GLEW_EXT_sRGB_write_control)
#define __GLEW_EXT_secondary_color glassic_glew_flags()[393]
#define GLEW_EXT_secondary_color GLEW_GET_VAR(__GLEW_EXT_secondary_color)
#define __GLEW_EXT_separate_shader_objects glassic_glew_flags()[394]
#define GLEW_EXT_separate_shader_objects GLEW_GET_VAR(__GLEW_EXT_separate_shader_objects)
#define __GLEW_EXT_separate_specular_color glassic_glew_flags()[395]
#define GLEW_EXT_separate_specular_color GLEW_GET_VAR(__GLEW_EXT_separate_specular_color)
#define __GLEW_EXT_shader_framebuffer_fetch glassic_glew_flags()[396]
#define GLEW_EXT_shader_framebuffer_fetch GLEW_GET_VAR(__GLEW_EXT_shader_framebuffer_fetch)
#define __GLEW_EXT_shader_framebuffer_fetch_non_coherent glassic_glew_flags()[397]
#define GLEW_EXT_shader_framebuffer_fetch_non_coherent GLEW_GET_VAR(__GLEW_EXT_shader_framebuffer_fetch_non_coherent)
#define __GLEW_EXT_shader_group_vote glassic_glew_flags()[398]
#define GLEW_EXT_shader_group_vote GLEW_GET_VAR(__GLEW_EXT_shader_group_vote)
#define __GLEW_EXT_shader_image_load_formatted glassic_glew_flags()[399]
#define GLEW_EXT_shader_image_load_formatted GLEW_GET_VAR(__GLEW_EXT_shader_image_load_formatted)
#define __GLEW_EXT_shader_image_load_store glassic_glew_flags()[400]
#define GLEW_EXT_shader_image_load_store GLEW_GET_VAR(__GLEW_EXT_shader_image_load_store)
#define __GLEW_EXT_shader_implicit_conversions glassic_glew_flags()[401]
#define GLEW_EXT_shader_implicit_conversions GLEW_GET_VAR(__GLEW_EXT_shader_implicit_conversions)
#define __GLEW_EXT_shader_integer_mix glassic_glew_flags()[402]
#define GLEW_EXT_shader_integer_mix GLEW_GET_VAR(__GLEW_EXT_shader_integer_mix)
#define __GLEW_EXT_shader_io_blocks glassic_glew_flags()[403]
#define GLEW_EXT_shader_io_blocks GLEW_GET_VAR(__GLEW_EXT_shader_io_blocks)
#define __GLEW_EXT_shader_non_constant_global_initializers glassic_glew_flags()[404]
#define GLEW_EXT_shader_non_constant_global_initializers GLEW_GET_VAR(__GLEW_EXT_shader_non_constant_global_initializers)
#define __GLEW_EXT_shader_pixel_local_storage glassic_glew_flags()[405]
#define GLEW_EXT_shader_pixel_local_storage GLEW_GET_VAR(__GLEW_EXT_shader_pixel_local_storage)
#define __GLEW_EXT_shader_pixel_local_storage2 glassic_glew_flags()[406]
#define GLEW_EXT_shader_pixel_local_storage2 GLEW_GET_VAR(__GLEW_EXT_shader_pixel_local_storage2)
#define __GLEW_EXT_shader_texture_lod glassic_glew_flags()[407]
#define GLEW_EXT_shader_texture_lod GLEW_GET_VAR(__GLEW_EXT_shader_texture_lod)
#define __GLEW_EXT_shadow_funcs glassic_glew_flags()[408]
#define GLEW_EXT_shadow_funcs GLEW_GET_VAR(__GLEW_EXT_shadow_funcs)
#define __GLEW_EXT_shadow_samplers glassic_glew_flags()[409]
#define GLEW_EXT_shadow_samplers GLEW_GET_VAR(__GLEW_EXT_shadow_samplers)
#define __GLEW_EXT_shared_texture_palette glassic_glew_flags()[410]
#define GLEW_EXT_shared_texture_palette GLEW_GET_VAR(__GLEW_EXT_shared_texture_palette)
#define __GLEW_EXT_sparse_texture glassic_glew_flags()[411]
#define GLEW_EXT_sparse_texture GLEW_GET_VAR(__GLEW_EXT_sparse_texture)
#define __GLEW_EXT_sparse_texture2 glassic_glew_flags()[412]
#define GLEW_EXT_sparse_texture2 GLEW_GET_VAR(__GLEW_EXT_sparse_texture2)
#define __GLEW_EXT_stencil_clear_tag glassic_glew_flags()[413]
#define GLEW_EXT_stencil_clear_tag GLEW_GET_VAR(__GLEW_EXT_stencil_clear_tag)
#define __GLEW_EXT_stencil_two_side glassic_glew_flags()[414]
#define GLEW_EXT_stencil_two_side GLEW_GET_VAR(__GLEW_EXT_stencil_two_side)
#define __GLEW_EXT_stencil_wrap glassic_glew_flags()[415]
#define GLEW_EXT_stencil_wrap GLEW_GET_VAR(__GLEW_EXT_stencil_wrap)
#define __GLEW_EXT_subtexture glassic_glew_flags()[416]
#define GLEW_EXT_subtexture GLEW_GET_VAR(__GLEW_EXT_subtexture)
#define __GLEW_EXT_tessellation_point_size glassic_glew_flags()[417]
#define GLEW_EXT_tessellation_point_size GLEW_GET_VAR(__GLEW_EXT_tessellation_point_size)
#define __GLEW_EXT_tessellation_shader glassic_glew_flags()[418]
#define GLEW_EXT_tessellation_shader GLEW_GET_VAR(__GLEW_EXT_tessellation_shader)
#define __GLEW_EXT_texture glassic_glew_flags()[419]
#define GLEW_EXT_texture GLEW_GET_VAR(__GLEW_EXT_texture)
#define __GLEW_EXT_texture3D glassic_glew_flags()[420]
#define GLEW_EXT_texture3D GLEW_GET_VAR(__GLEW_EXT_texture3D)
#define __GLEW_EXT_texture_array glassic_glew_flags()[421]
#define GLEW_EXT_texture_array GLEW_GET_VAR(__GLEW_EXT_texture_array)
#define __GLEW_EXT_texture_border_clamp glassic_glew_flags()[422]
#define GLEW_EXT_texture_border_clamp GLEW_GET_VAR(__GLEW_EXT_texture_border_clamp)
#define __GLEW_EXT_texture_buffer glassic_glew_flags()[423]
#define GLEW_EXT_texture_buffer GLEW_GET_VAR(__GLEW_EXT_texture_buffer)
#define __GLEW_EXT_texture_buffer_object glassic_glew_flags()[424]
#define GLEW_EXT_texture_buffer_object GLEW_GET_VAR(__GLEW_EXT_texture_buffer_object)
#define __GLEW_EXT_texture_compression_astc_decode_mode glassic_glew_flags()[425]
#define GLEW_EXT_texture_compression_astc_decode_mode GLEW_GET_VAR(__GLEW_EXT_texture_compression_astc_decode_mode)
#define __GLEW_EXT_texture_compression_bptc glassic_glew_flags()[426]
#define GLEW_EXT_texture_compression_bptc GLEW_GET_VAR(__GLEW_EXT_texture_compression_bptc)
#define __GLEW_EXT_texture_compression_dxt1 glassic_glew_flags()[427]
#define GLEW_EXT_texture_compression_dxt1 GLEW_GET_VAR(__GLEW_EXT_texture_compression_dxt1)
#define __GLEW_EXT_texture_compression_latc glassic_glew_flags()[428]
#define GLEW_EXT_texture_compression_latc GLEW_GET_VAR(__GLEW_EXT_texture_compression_latc)
#define __GLEW_EXT_texture_compression_rgtc glassic_glew_flags()[429]
#define GLEW_EXT_texture_compression_rgtc GLEW_GET_VAR(__GLEW_EXT_texture_compression_rgtc)
#define __GLEW_EXT_texture_compression_s3tc glassic_glew_flags()[430]
#define GLEW_EXT_texture_compression_s3tc GLEW_GET_VAR(__GLEW_EXT_texture_compression_s3tc)
#define __GLEW_EXT_texture_compression_s3tc_srgb glassic_glew_flags()[431]
#define GLEW_EXT_texture_compression_s3tc_srgb GLEW_GET_VAR(__GLEW_EXT_texture_compression_s3tc_srgb)
#define __GLEW_EXT_texture_cube_map glassic_glew_flags()[432]
#define GLEW_EXT_texture_cube_map GLEW_GET_VAR(__GLEW_EXT_texture_cube_map)
#define __GLEW_EXT_texture_cube_map_array glassic_glew_flags()[433]
#define GLEW_EXT_texture_cube_map_array GLEW_GET_VAR(__GLEW_EXT_texture_cube_map_array)
#define __GLEW_EXT_texture_env_add glassic_glew_flags()[434]
#define GLEW_EXT_texture_env_add GLEW_GET_VAR(__GLEW_EXT_texture_env_add)
#define __GLEW_EXT_texture_env_combine glassic_glew_flags()[435]
#define GLEW_EXT_texture_env_combine GLEW_GET_VAR(__GLEW_EXT_texture_env_combine)
#define __GLEW_EXT_texture_env_dot3 glassic_glew_flags()[436]
#define GLEW_EXT_texture_env_dot3 GLEW_GET_VAR(__GLEW_EXT_texture_env_dot3)
#define __GLEW_EXT_texture_filter_anisotropic glassic_glew_flags()[437]
#define GLEW_EXT_texture_filter_anisotropic GLEW_GET_VAR(__GLEW_EXT_texture_filter_anisotropic)
#define __GLEW_EXT_texture_filter_minmax glassic_glew_flags()[438]
#define GLEW_EXT_texture_filter_minmax GLEW_GET_VAR(__GLEW_EXT_texture_filter_minmax)
#define __GLEW_EXT_texture_format_BGRA8888 glassic_glew_flags()[439]
#define GLEW_EXT_texture_format_BGRA8888 GLEW_GET_VAR(__GLEW_EXT_texture_format_BGRA8888)
#define __GLEW_EXT_texture_format_sRGB_override glassic_glew_flags()[440]
#define GLEW_EXT_texture_format_sRGB_override GLEW_GET_VAR(__GLEW_EXT_texture_format_sRGB_override)
#define __GLEW_EXT_texture_integer glassic_glew_flags()[441]
#define GLEW_EXT_texture_integer GLEW_GET_VAR(__GLEW_EXT_texture_integer)
#define __GLEW_EXT_texture_lod_bias glassic_glew_flags()[442]
#define GLEW_EXT_texture_lod_bias GLEW_GET_VAR(__GLEW_EXT_texture_lod_bias)
#define __GLEW_EXT_texture_mirror_clamp glassic_glew_flags()[443]
#define GLEW_EXT_texture_mirror_clamp GLEW_GET_VAR(__GLEW_EXT_texture_mirror_clamp)
#define __GLEW_EXT_texture_mirror_clamp_to_edge glassic_glew_flags()[444]
#define GLEW_EXT_texture_mirror_clamp_to_edge GLEW_GET_VAR(__GLEW_EXT_texture_mirror_clamp_to_edge)
#define __GLEW_EXT_texture_norm16 glassic_glew_flags()[445]
#define GLEW_EXT_texture_norm16 GLEW_GET_VAR(__GLEW_EXT_texture_norm16)
#define __GLEW_EXT_texture_object glassic_glew_flags()[446]
#define GLEW_EXT_texture_object GLEW_GET_VAR(__GLEW_EXT_texture_object)
#define __GLEW_EXT_texture_perturb_normal glassic_glew_flags()[447]
#define GLEW_EXT_texture_perturb_normal GLEW_GET_VAR(__GLEW_EXT_texture_perturb_normal)
#define __GLEW_EXT_texture_rg glassic_glew_flags()[448]
#define GLEW_EXT_texture_rg GLEW_GET_VAR(__GLEW_EXT_texture_rg)
#define __GLEW_EXT_texture_sRGB glassic_glew_flags()[449]
#define GLEW_EXT_texture_sRGB GLEW_GET_VAR(__GLEW_EXT_texture_sRGB)
#define __GLEW_EXT_texture_sRGB_R8 glassic_glew_flags()[450]
#define GLEW_EXT_texture_sRGB_R8 GLEW_GET_VAR(__GLEW_EXT_texture_sRGB_R8)
#define __GLEW_EXT_texture_sRGB_RG8 glassic_glew_flags()[451]
#define GLEW_EXT_texture_sRGB_RG8 GLEW_GET_VAR(__GLEW_EXT_texture_sRGB_RG8)
#define __GLEW_EXT_texture_sRGB_decode glassic_glew_flags()[452]
#define GLEW_EXT_texture_sRGB_decode GLEW_GET_VAR(__GLEW_EXT_texture_sRGB_decode)
#define __GLEW_EXT_texture_shared_exponent glassic_glew_flags()[453]
#define GLEW_EXT_texture_shared_exponent GLEW_GET_VAR(__GLEW_EXT_texture_shared_exponent)
#define __GLEW_EXT_texture_snorm glassic_glew_flags()[454]
#define GLEW_EXT_texture_snorm GLEW_GET_VAR(__GLEW_EXT_texture_snorm)
#define __GLEW_EXT_texture_storage glassic_glew_flags()[455]
#define GLEW_EXT_texture_storage GLEW_GET_VAR(__GLEW_EXT_texture_storage)
#define __GLEW_EXT_texture_swizzle glassic_glew_flags()[456]
#define GLEW_EXT_texture_swizzle GLEW_GET_VAR(__GLEW_EXT_texture_swizzle)
#define __GLEW_EXT_texture_type_2_10_10_10_REV glassic_glew_flags()[457]
#define GLEW_EXT_texture_type_2_10_10_10_REV GLEW_GET_VAR(__GLEW_EXT_texture_type_2_10_10_10_REV)
#define __GLEW_EXT_texture_view glassic_glew_flags()[458]
#define GLEW_EXT_texture_view GLEW_GET_VAR(__GLEW_EXT_texture_view)
#define __GLEW_EXT_timer_query glassic_glew_flags()[459]
#define GLEW_EXT_timer_query GLEW_GET_VAR(__GLEW_EXT_timer_query)
#define __GLEW_EXT_transform_feedback glassic_glew_flags()[460]
#define GLEW_EXT_transform_feedback GLEW_GET_VAR(__GLEW_EXT_transform_feedback)
#define __GLEW_EXT_unpack_subimage glassic_glew_flags()[461]
#define GLEW_EXT_unpack_subimage GLEW_GET_VAR(__GLEW_EXT_unpack_subimage)
#define __GLEW_EXT_vertex_array glassic_glew_flags()[462]
#define GLEW_EXT_vertex_array GLEW_GET_VAR(__GLEW_EXT_vertex_array)
#define __GLEW_EXT_vertex_array_bgra glassic_glew_flags()[463]
#define GLEW_EXT_vertex_array_bgra GLEW_GET_VAR(__GLEW_EXT_vertex_array_bgra)
#define __GLEW_EXT_vertex_attrib_64bit glassic_glew_flags()[464]
#define GLEW_EXT_vertex_attrib_64bit GLEW_GET_VAR(__GLEW_EXT_vertex_attrib_64bit)
#define __GLEW_EXT_vertex_shader glassic_glew_flags()[465]
#define GLEW_EXT_vertex_shader GLEW_GET_VAR(__GLEW_EXT_vertex_shader)
#define __GLEW_EXT_vertex_weighting glassic_glew_flags()[466]
#define GLEW_EXT_vertex_weighting GLEW_GET_VAR(__GLEW_EXT_vertex_weighting)
#define __GLEW_EXT_win32_keyed_mutex glassic_glew_flags()[467]
#define GLEW_EXT_win32_keyed_mutex GLEW_GET_VAR(__GLEW_EXT_win32_keyed_mutex)
#define __GLEW_EXT_window_rectangles glassic_glew_flags()[468]
#define GLEW_EXT_window_rectangles GLEW_GET_VAR(__GLEW_EXT_window_rectangles)
#define __GLEW_EXT_x11_sync_object glassic_glew_flags()[469]
#define GLEW_EXT_x11_sync_object GLEW_GET_VAR(__GLEW_EXT_x11_sync_object)
#define __GLEW_FJ_shader_binary_GCCSO glassic_glew_flags()[470]
#define GLEW_FJ_shader_binary_GCCSO GLEW_GET_VAR(__GLEW_FJ_shader_binary_GCCSO)
#define __GLEW_GREMEDY_frame_terminator glassic_glew_flags()[471]
#define GLEW_GREMEDY_frame_terminator GLEW_GET_VAR(__GLEW_GREMEDY_frame_terminator)
#define __GLEW_GREMEDY_string_marker glassic_glew_flags()[472]
#define GLEW_GREMEDY_string_marker GLEW_GET_VAR(__GLEW_GREMEDY_string_marker)
#define __GLEW_HP_convolution_border_modes glassic_glew_flags()[473]
#define GLEW_HP_convolution_border_modes GLEW_GET_VAR(__GLEW_HP_convolution_border_modes)
#define __GLEW_HP_image_transform glassic_glew_flags()[474]
#define GLEW_HP_image_transform GLEW_GET_VAR(__GLEW_HP_image_transform)
#define __GLEW_HP_occlusion_test glassic_glew_flags()[475]
#define GLEW_HP_occlusion_test GLEW_GET_VAR(__GLEW_HP_occlusion_test)
#define __GLEW_HP_texture_lighting glassic_glew_flags()[476]
#define GLEW_HP_texture_lighting GLEW_GET_VAR(__GLEW_HP_texture_lighting)
#define __GLEW_IBM_cull_vertex glassic_glew_flags()[477]
#define GLEW_IBM_cull_vertex GLEW_GET_VAR(__GLEW_IBM_cull_vertex)
#define __GLEW_IBM_multimode_draw_arrays glassic_glew_flags()[478]
#define GLEW_IBM_multimode_draw_arrays GLEW_GET_VAR(__GLEW_IBM_multimode_draw_arrays)
#define __GLEW_IBM_rasterpos_clip glassic_glew_flags()[479]
#define GLEW_IBM_rasterpos_clip GLEW_GET_VAR(__GLEW_IBM_rasterpos_clip)
#define __GLEW_IBM_static_data glassic_glew_flags()[480]
#define GLEW_IBM_static_data GLEW_GET_VAR(__GLEW_IBM_static_data)
#define __GLEW_IBM_texture_mirrored_repeat glassic_glew_flags()[481]
#define GLEW_IBM_texture_mirrored_repeat GLEW_GET_VAR(__GLEW_IBM_texture_mirrored_repeat)
#define __GLEW_IBM_vertex_array_lists glassic_glew_flags()[482]
#define GLEW_IBM_vertex_array_lists GLEW_GET_VAR(__GLEW_IBM_vertex_array_lists)
#define __GLEW_IMG_bindless_texture glassic_glew_flags()[483]
#define GLEW_IMG_bindless_texture GLEW_GET_VAR(__GLEW_IMG_bindless_texture)
#define __GLEW_IMG_framebuffer_downsample glassic_glew_flags()[484]
#define GLEW_IMG_framebuffer_downsample GLEW_GET_VAR(__GLEW_IMG_framebuffer_downsample)
#define __GLEW_IMG_multisampled_render_to_texture glassic_glew_flags()[485]
#define GLEW_IMG_multisampled_render_to_texture GLEW_GET_VAR(__GLEW_IMG_multisampled_render_to_texture)
#define __GLEW_IMG_program_binary glassic_glew_flags()[486]
#define GLEW_IMG_program_binary GLEW_GET_VAR(__GLEW_IMG_program_binary)
#define __GLEW_IMG_read_format glassic_glew_flags()[487]
#define GLEW_IMG_read_format GLEW_GET_VAR(__GLEW_IMG_read_format)
#define __GLEW_IMG_shader_binary glassic_glew_flags()[488]
#define GLEW_IMG_shader_binary GLEW_GET_VAR(__GLEW_IMG_shader_binary)
#define __GLEW_IMG_texture_compression_pvrtc glassic_glew_flags()[489]
#define GLEW_IMG_texture_compression_pvrtc GLEW_GET_VAR(__GLEW_IMG_texture_compression_pvrtc)
#define __GLEW_IMG_texture_compression_pvrtc2 glassic_glew_flags()[490]
#define GLEW_IMG_texture_compression_pvrtc2 GLEW_GET_VAR(__GLEW_IMG_texture_compression_pvrtc2)
#define __GLEW_IMG_texture_env_enhanced_fixed_function glassic_glew_flags()[491]
#define GLEW_IMG_texture_env_enhanced_fixed_function GLEW_GET_VAR(__GLEW_IMG_texture_env_enhanced_fixed_function)
#define __GLEW_IMG_texture_filter_cubic glassic_glew_flags()[492]
#define GLEW_IMG_texture_filter_cubic GLEW_GET_VAR(__GLEW_IMG_texture_filter_cubic)
#define __GLEW_IMG_user_clip_plane glassic_glew_flags()[493]
#define GLEW_IMG_user_clip_plane GLEW_GET_VAR(__GLEW_IMG_user_clip_plane)
#define __GLEW_INGR_blend_func_separate glassic_glew_flags()[494]
#define GLEW_INGR_blend_func_separate GLEW_GET_VAR(__GLEW_INGR_blend_func_separate)
#define __GLEW_INGR_color_clamp glassic_glew_flags()[495]
#define GLEW_INGR_color_clamp GLEW_GET_VAR(__GLEW_INGR_color_clamp)
#define __GLEW_INGR_interlace_read glassic_glew_flags()[496]
#define GLEW_INGR_interlace_read GLEW_GET_VAR(__GLEW_INGR_interlace_read)
#define __GLEW_INTEL_conservative_rasterization glassic_glew_flags()[497]
#define GLEW_INTEL_conservative_rasterization GLEW_GET_VAR(__GLEW_INTEL_conservative_rasterization)
#define __GLEW_INTEL_fragment_shader_ordering glassic_glew_flags()[498]
#define GLEW_INTEL_fragment_shader_ordering GLEW_GET_VAR(__GLEW_INTEL_fragment_shader_ordering)
#define __GLEW_INTEL_framebuffer_CMAA glassic_glew_flags()[499]
#define GLEW_INTEL_framebuffer_CMAA GLEW_GET_VAR(__GLEW_INTEL_framebuffer_CMAA)
#define __GLEW_INTEL_map_texture glassic_glew_flags()[500]
#define GLEW_INTEL_map_texture GLEW_GET_VAR(__GLEW_INTEL_map_texture)
#define __GLEW_INTEL_blackhole_render glassic_glew_flags()[501]
#define GLEW_INTEL_blackhole_render GLEW_GET_VAR(__GLEW_INTEL_blackhole_render)
#define __GLEW_INTEL_parallel_arrays glassic_glew_flags()[502]
#define GLEW_INTEL_parallel_arrays GLEW_GET_VAR(__GLEW_INTEL_parallel_arrays)
#define __GLEW_INTEL_performance_query glassic_glew_flags()[503]
#define GLEW_INTEL_performance_query GLEW_GET_VAR(__GLEW_INTEL_performance_query)
#define __GLEW_KHR_blend_equation_advanced glassic_glew_flags()[504]
#define GLEW_KHR_blend_equation_advanced GLEW_GET_VAR(__GLEW_KHR_blend_equation_advanced)
#define __GLEW_KHR_blend_equation_advanced_coherent glassic_glew_flags()[505]
#define GLEW_KHR_blend_equation_advanced_coherent GLEW_GET_VAR(__GLEW_KHR_blend_equation_advanced_coherent)
#define __GLEW_KHR_context_flush_control glassic_glew_flags()[506]
#define GLEW_KHR_context_flush_control GLEW_GET_VAR(__GLEW_KHR_context_flush_control)
#define __GLEW_KHR_debug glassic_glew_flags()[507]
#define GLEW_KHR_debug GLEW_GET_VAR(__GLEW_KHR_debug)
#define __GLEW_KHR_no_error glassic_glew_flags()[508]
#define GLEW_KHR_no_error GLEW_GET_VAR(__GLEW_KHR_no_error)
#define __GLEW_KHR_robust_buffer_access_behavior glassic_glew_flags()[509]
#define GLEW_KHR_robust_buffer_access_behavior GLEW_GET_VAR(__GLEW_KHR_robust_buffer_access_behavior)
#define __GLEW_KHR_robustness glassic_glew_flags()[510]
#define GLEW_KHR_robustness GLEW_GET_VAR(__GLEW_KHR_robustness)
#define __GLEW_KHR_texture_compression_astc_hdr glassic_glew_flags()[511]
#define GLEW_KHR_texture_compression_astc_hdr GLEW_GET_VAR(__GLEW_KHR_texture_compression_astc_hdr)
#define __GLEW_KHR_texture_compression_astc_ldr glassic_glew_flags()[512]
#define GLEW_KHR_texture_compression_astc_ldr GLEW_GET_VAR(__GLEW_KHR_texture_compression_astc_ldr)
#define __GLEW_KHR_texture_compression_astc_sliced_3d glassic_glew_flags()[513]
#define GLEW_KHR_texture_compression_astc_sliced_3d GLEW_GET_VAR(__GLEW_KHR_texture_compression_astc_sliced_3d)
#define __GLEW_KHR_parallel_shader_compile glassic_glew_flags()[514]
#define GLEW_KHR_parallel_shader_compile GLEW_GET_VAR(__GLEW_KHR_parallel_shader_compile)
#define __GLEW_MESAX_texture_stack glassic_glew_flags()[515]
#define GLEW_MESAX_texture_stack GLEW_GET_VAR(__GLEW_MESAX_texture_stack)
#define __GLEW_MESA_framebuffer_flip_y glassic_glew_flags()[516]
#define GLEW_MESA_framebuffer_flip_y GLEW_GET_VAR(__GLEW_MESA_framebuffer_flip_y)
#define __GLEW_MESA_pack_invert glassic_glew_flags()[517]
#define GLEW_MESA_pack_invert GLEW_GET_VAR(__GLEW_MESA_pack_invert)
#define __GLEW_MESA_program_binary_formats glassic_glew_flags()[518]
#define GLEW_MESA_program_binary_formats GLEW_GET_VAR(__GLEW_MESA_program_binary_formats)
#define __GLEW_MESA_resize_buffers glassic_glew_flags()[519]
#define GLEW_MESA_resize_buffers GLEW_GET_VAR(__GLEW_MESA_resize_buffers)
#define __GLEW_MESA_shader_integer_functions glassic_glew_flags()[520]
#define GLEW_MESA_shader_integer_functions GLEW_GET_VAR(__GLEW_MESA_shader_integer_functions)
#define __GLEW_MESA_tile_raster_order glassic_glew_flags()[521]
#define GLEW_MESA_tile_raster_order GLEW_GET_VAR(__GLEW_MESA_tile_raster_order)
#define __GLEW_MESA_window_pos glassic_glew_flags()[522]
#define GLEW_MESA_window_pos GLEW_GET_VAR(__GLEW_MESA_window_pos)
#define __GLEW_MESA_ycbcr_texture glassic_glew_flags()[523]
#define GLEW_MESA_ycbcr_texture GLEW_GET_VAR(__GLEW_MESA_ycbcr_texture)
#define __GLEW_NVX_blend_equation_advanced_multi_draw_buffers glassic_glew_flags()[524]
#define GLEW_NVX_blend_equation_advanced_multi_draw_buffers GLEW_GET_VAR(__GLEW_NVX_blend_equation_advanced_multi_draw_buffers)
#define __GLEW_NVX_cross_process_interop glassic_glew_flags()[525]
#define GLEW_NVX_cross_process_interop GLEW_GET_VAR(__GLEW_NVX_cross_process_interop)
#define __GLEW_NVX_conditional_render glassic_glew_flags()[526]
#define GLEW_NVX_conditional_render GLEW_GET_VAR(__GLEW_NVX_conditional_render)
#define __GLEW_NVX_gpu_memory_info glassic_glew_flags()[527]
#define GLEW_NVX_gpu_memory_info GLEW_GET_VAR(__GLEW_NVX_gpu_memory_info)
#define __GLEW_NVX_linked_gpu_multicast glassic_glew_flags()[528]
#define GLEW_NVX_linked_gpu_multicast GLEW_GET_VAR(__GLEW_NVX_linked_gpu_multicast)
#define __GLEW_NV_alpha_to_coverage_dither_control glassic_glew_flags()[529]
#define GLEW_NV_alpha_to_coverage_dither_control GLEW_GET_VAR(__GLEW_NV_alpha_to_coverage_dither_control)
#define __GLEW_NV_bindless_multi_draw_indirect glassic_glew_flags()[530]
#define GLEW_NV_bindless_multi_draw_indirect GLEW_GET_VAR(__GLEW_NV_bindless_multi_draw_indirect)
#define __GLEW_NV_bindless_multi_draw_indirect_count glassic_glew_flags()[531]
#define GLEW_NV_bindless_multi_draw_indirect_count GLEW_GET_VAR(__GLEW_NV_bindless_multi_draw_indirect_count)
#define __GLEW_NV_bindless_texture glassic_glew_flags()[532]
#define GLEW_NV_bindless_texture GLEW_GET_VAR(__GLEW_NV_bindless_texture)
#define __GLEW_NV_blend_equation_advanced glassic_glew_flags()[533]
#define GLEW_NV_blend_equation_advanced GLEW_GET_VAR(__GLEW_NV_blend_equation_advanced)
#define __GLEW_NV_blend_equation_advanced_coherent glassic_glew_flags()[534]
#define GLEW_NV_blend_equation_advanced_coherent GLEW_GET_VAR(__GLEW_NV_blend_equation_advanced_coherent)
#define __GLEW_NV_blend_minmax_factor glassic_glew_flags()[535]
#define GLEW_NV_blend_minmax_factor GLEW_GET_VAR(__GLEW_NV_blend_minmax_factor)
#define __GLEW_NV_blend_square glassic_glew_flags()[536]
#define GLEW_NV_blend_square GLEW_GET_VAR(__GLEW_NV_blend_square)
#define __GLEW_NV_clip_space_w_scaling glassic_glew_flags()[537]
#define GLEW_NV_clip_space_w_scaling GLEW_GET_VAR(__GLEW_NV_clip_space_w_scaling)
#define __GLEW_NV_command_list glassic_glew_flags()[538]
#define GLEW_NV_command_list GLEW_GET_VAR(__GLEW_NV_command_list)
#define __GLEW_NV_compute_program5 glassic_glew_flags()[539]
#define GLEW_NV_compute_program5 GLEW_GET_VAR(__GLEW_NV_compute_program5)
#define __GLEW_NV_compute_shader_derivatives glassic_glew_flags()[540]
#define GLEW_NV_compute_shader_derivatives GLEW_GET_VAR(__GLEW_NV_compute_shader_derivatives)
#define __GLEW_NV_conditional_render glassic_glew_flags()[541]
#define GLEW_NV_conditional_render GLEW_GET_VAR(__GLEW_NV_conditional_render)
#define __GLEW_NV_conservative_raster glassic_glew_flags()[542]
#define GLEW_NV_conservative_raster GLEW_GET_VAR(__GLEW_NV_conservative_raster)
#define __GLEW_NV_conservative_raster_dilate glassic_glew_flags()[543]
#define GLEW_NV_conservative_raster_dilate GLEW_GET_VAR(__GLEW_NV_conservative_raster_dilate)
#define __GLEW_NV_conservative_raster_pre_snap glassic_glew_flags()[544]
#define GLEW_NV_conservative_raster_pre_snap GLEW_GET_VAR(__GLEW_NV_conservative_raster_pre_snap)
#define __GLEW_NV_conservative_raster_pre_snap_triangles glassic_glew_flags()[545]
#define GLEW_NV_conservative_raster_pre_snap_triangles GLEW_GET_VAR(__GLEW_NV_conservative_raster_pre_snap_triangles)
#define __GLEW_NV_conservative_raster_underestimation glassic_glew_flags()[546]
#define GLEW_NV_conservative_raster_underestimation GLEW_GET_VAR(__GLEW_NV_conservative_raster_underestimation)
#define __GLEW_NV_copy_buffer glassic_glew_flags()[547]
#define GLEW_NV_copy_buffer GLEW_GET_VAR(__GLEW_NV_copy_buffer)
#define __GLEW_NV_copy_depth_to_color glassic_glew_flags()[548]
#define GLEW_NV_copy_depth_to_color GLEW_GET_VAR(__GLEW_NV_copy_depth_to_color)
#define __GLEW_NV_copy_image glassic_glew_flags()[549]
#define GLEW_NV_copy_image GLEW_GET_VAR(__GLEW_NV_copy_image)
#define __GLEW_NV_coverage_sample glassic_glew_flags()[550]
#define GLEW_NV_coverage_sample GLEW_GET_VAR(__GLEW_NV_coverage_sample)
#define __GLEW_NV_deep_texture3D glassic_glew_flags()[551]
#define GLEW_NV_deep_texture3D GLEW_GET_VAR(__GLEW_NV_deep_texture3D)
#define __GLEW_NV_depth_buffer_float glassic_glew_flags()[552]
#define GLEW_NV_depth_buffer_float GLEW_GET_VAR(__GLEW_NV_depth_buffer_float)
#define __GLEW_NV_depth_clamp glassic_glew_flags()[553]
#define GLEW_NV_depth_clamp GLEW_GET_VAR(__GLEW_NV_depth_clamp)
#define __GLEW_NV_depth_nonlinear glassic_glew_flags()[554]
#define GLEW_NV_depth_nonlinear GLEW_GET_VAR(__GLEW_NV_depth_nonlinear)
#define __GLEW_NV_draw_buffers glassic_glew_flags()[555]
#define GLEW_NV_draw_buffers GLEW_GET_VAR(__GLEW_NV_draw_buffers)
#define __GLEW_NV_draw_instanced glassic_glew_flags()[556]
#define GLEW_NV_draw_instanced GLEW_GET_VAR(__GLEW_NV_draw_instanced)
#define __GLEW_NV_draw_texture glassic_glew_flags()[557]
#define GLEW_NV_draw_texture GLEW_GET_VAR(__GLEW_NV_draw_texture)
#define __GLEW_NV_draw_vulkan_image glassic_glew_flags()[558]
#define GLEW_NV_draw_vulkan_image GLEW_GET_VAR(__GLEW_NV_draw_vulkan_image)
#define __GLEW_NV_evaluators glassic_glew_flags()[559]
#define GLEW_NV_evaluators GLEW_GET_VAR(__GLEW_NV_evaluators)
#define __GLEW_NV_explicit_attrib_location glassic_glew_flags()[560]
#define GLEW_NV_explicit_attrib_location GLEW_GET_VAR(__GLEW_NV_explicit_attrib_location)
#define __GLEW_NV_explicit_multisample glassic_glew_flags()[561]
#define GLEW_NV_explicit_multisample GLEW_GET_VAR(__GLEW_NV_explicit_multisample)
#define __GLEW_NV_fbo_color_attachments glassic_glew_flags()[562]
#define GLEW_NV_fbo_color_attachments GLEW_GET_VAR(__GLEW_NV_fbo_color_attachments)
#define __GLEW_NV_fence glassic_glew_flags()[563]
#define GLEW_NV_fence GLEW_GET_VAR(__GLEW_NV_fence)
#define __GLEW_NV_fill_rectangle glassic_glew_flags()[564]
#define GLEW_NV_fill_rectangle GLEW_GET_VAR(__GLEW_NV_fill_rectangle)
#define __GLEW_NV_float_buffer glassic_glew_flags()[565]
#define GLEW_NV_float_buffer GLEW_GET_VAR(__GLEW_NV_float_buffer)
#define __GLEW_NV_fog_distance glassic_glew_flags()[566]
#define GLEW_NV_fog_distance GLEW_GET_VAR(__GLEW_NV_fog_distance)
#define __GLEW_NV_fragment_coverage_to_color glassic_glew_flags()[567]
#define GLEW_NV_fragment_coverage_to_color GLEW_GET_VAR(__GLEW_NV_fragment_coverage_to_color)
#define __GLEW_NV_fragment_program glassic_glew_flags()[568]
#define GLEW_NV_fragment_program GLEW_GET_VAR(__GLEW_NV_fragment_program)
#define __GLEW_NV_fragment_program2 glassic_glew_flags()[569]
#define GLEW_NV_fragment_program2 GLEW_GET_VAR(__GLEW_NV_fragment_program2)
#define __GLEW_NV_fragment_program4 glassic_glew_flags()[570]
#define GLEW_NV_fragment_program4 GLEW_GET_VAR(__GLEW_NV_fragment_program4)
#define __GLEW_NV_fragment_program_option glassic_glew_flags()[571]
#define GLEW_NV_fragment_program_option GLEW_GET_VAR(__GLEW_NV_fragment_program_option)
#define __GLEW_NV_fragment_shader_barycentric glassic_glew_flags()[572]
#define GLEW_NV_fragment_shader_barycentric GLEW_GET_VAR(__GLEW_NV_fragment_shader_barycentric)
#define __GLEW_NV_fragment_shader_interlock glassic_glew_flags()[573]
#define GLEW_NV_fragment_shader_interlock GLEW_GET_VAR(__GLEW_NV_fragment_shader_interlock)
#define __GLEW_NV_framebuffer_blit glassic_glew_flags()[574]
#define GLEW_NV_framebuffer_blit GLEW_GET_VAR(__GLEW_NV_framebuffer_blit)
#define __GLEW_NV_framebuffer_mixed_samples glassic_glew_flags()[575]
#define GLEW_NV_framebuffer_mixed_samples GLEW_GET_VAR(__GLEW_NV_framebuffer_mixed_samples)
#define __GLEW_NV_framebuffer_multisample glassic_glew_flags()[576]
#define GLEW_NV_framebuffer_multisample GLEW_GET_VAR(__GLEW_NV_framebuffer_multisample)
#define __GLEW_NV_framebuffer_multisample_coverage glassic_glew_flags()[577]
#define GLEW_NV_framebuffer_multisample_coverage GLEW_GET_VAR(__GLEW_NV_framebuffer_multisample_coverage)
#define __GLEW_NV_generate_mipmap_sRGB glassic_glew_flags()[578]
#define GLEW_NV_generate_mipmap_sRGB GLEW_GET_VAR(__GLEW_NV_generate_mipmap_sRGB)
#define __GLEW_NV_geometry_program4 glassic_glew_flags()[579]
#define GLEW_NV_geometry_program4 GLEW_GET_VAR(__GLEW_NV_geometry_program4)
#define __GLEW_NV_geometry_shader4 glassic_glew_flags()[580]
#define GLEW_NV_geometry_shader4 GLEW_GET_VAR(__GLEW_NV_geometry_shader4)
#define __GLEW_NV_geometry_shader_passthrough glassic_glew_flags()[581]
#define GLEW_NV_geometry_shader_passthrough GLEW_GET_VAR(__GLEW_NV_geometry_shader_passthrough)
#define __GLEW_NV_gpu_program4 glassic_glew_flags()[582]
#define GLEW_NV_gpu_program4 GLEW_GET_VAR(__GLEW_NV_gpu_program4)
#define __GLEW_NV_gpu_program5 glassic_glew_flags()[583]
#define GLEW_NV_gpu_program5 GLEW_GET_VAR(__GLEW_NV_gpu_program5)
#define __GLEW_NV_gpu_program5_mem_extended glassic_glew_flags()[584]
#define GLEW_NV_gpu_program5_mem_extended GLEW_GET_VAR(__GLEW_NV_gpu_program5_mem_extended)
#define __GLEW_NV_gpu_shader5 glassic_glew_flags()[585]
#define GLEW_NV_gpu_shader5 GLEW_GET_VAR(__GLEW_NV_gpu_shader5)
#define __GLEW_NV_half_float glassic_glew_flags()[586]
#define GLEW_NV_half_float GLEW_GET_VAR(__GLEW_NV_half_float)
#define __GLEW_NV_image_formats glassic_glew_flags()[587]
#define GLEW_NV_image_formats GLEW_GET_VAR(__GLEW_NV_image_formats)
#define __GLEW_NV_instanced_arrays glassic_glew_flags()[588]
#define GLEW_NV_instanced_arrays GLEW_GET_VAR(__GLEW_NV_instanced_arrays)
#define __GLEW_NV_internalformat_sample_query glassic_glew_flags()[589]
#define GLEW_NV_internalformat_sample_query GLEW_GET_VAR(__GLEW_NV_internalformat_sample_query)
#define __GLEW_NV_light_max_exponent glassic_glew_flags()[590]
#define GLEW_NV_light_max_exponent GLEW_GET_VAR(__GLEW_NV_light_max_exponent)
#define __GLEW_NV_gpu_multicast glassic_glew_flags()[591]
#define GLEW_NV_gpu_multicast GLEW_GET_VAR(__GLEW_NV_gpu_multicast)
#define __GLEW_NV_memory_attachment glassic_glew_flags()[592]
#define GLEW_NV_memory_attachment GLEW_GET_VAR(__GLEW_NV_memory_attachment)
#define __GLEW_NV_mesh_shader glassic_glew_flags()[593]
#define GLEW_NV_mesh_shader GLEW_GET_VAR(__GLEW_NV_mesh_shader)
#define __GLEW_NV_multisample_coverage glassic_glew_flags()[594]
#define GLEW_NV_multisample_coverage GLEW_GET_VAR(__GLEW_NV_multisample_coverage)
#define __GLEW_NV_multisample_filter_hint glassic_glew_flags()[595]
#define GLEW_NV_multisample_filter_hint GLEW_GET_VAR(__GLEW_NV_multisample_filter_hint)
#define __GLEW_NV_non_square_matrices glassic_glew_flags()[596]
#define GLEW_NV_non_square_matrices GLEW_GET_VAR(__GLEW_NV_non_square_matrices)
#define __GLEW_NV_occlusion_query glassic_glew_flags()[597]
#define GLEW_NV_occlusion_query GLEW_GET_VAR(__GLEW_NV_occlusion_query)
#define __GLEW_NV_packed_depth_stencil glassic_glew_flags()[598]
#define GLEW_NV_packed_depth_stencil GLEW_GET_VAR(__GLEW_NV_packed_depth_stencil)
#define __GLEW_NV_parameter_buffer_object glassic_glew_flags()[599]
#define GLEW_NV_parameter_buffer_object GLEW_GET_VAR(__GLEW_NV_parameter_buffer_object)
#define __GLEW_NV_parameter_buffer_object2 glassic_glew_flags()[600]
#define GLEW_NV_parameter_buffer_object2 GLEW_GET_VAR(__GLEW_NV_parameter_buffer_object2)
#define __GLEW_NV_path_rendering glassic_glew_flags()[601]
#define GLEW_NV_path_rendering GLEW_GET_VAR(__GLEW_NV_path_rendering)
#define __GLEW_NV_path_rendering_shared_edge glassic_glew_flags()[602]
#define GLEW_NV_path_rendering_shared_edge GLEW_GET_VAR(__GLEW_NV_path_rendering_shared_edge)
#define __GLEW_NV_pixel_data_range glassic_glew_flags()[603]
#define GLEW_NV_pixel_data_range GLEW_GET_VAR(__GLEW_NV_pixel_data_range)
#define __GLEW_NV_pixel_buffer_object glassic_glew_flags()[604]
#define GLEW_NV_pixel_buffer_object GLEW_GET_VAR(__GLEW_NV_pixel_buffer_object)
#define __GLEW_NV_point_sprite glassic_glew_flags()[605]
#define GLEW_NV_point_sprite GLEW_GET_VAR(__GLEW_NV_point_sprite)
#define __GLEW_NV_polygon_mode glassic_glew_flags()[606]
#define GLEW_NV_polygon_mode GLEW_GET_VAR(__GLEW_NV_polygon_mode)
#define __GLEW_NV_present_video glassic_glew_flags()[607]
#define GLEW_NV_present_video GLEW_GET_VAR(__GLEW_NV_present_video)
#define __GLEW_NV_primitive_restart glassic_glew_flags()[608]
#define GLEW_NV_primitive_restart GLEW_GET_VAR(__GLEW_NV_primitive_restart)
#define __GLEW_NV_query_resource glassic_glew_flags()[609]
#define GLEW_NV_query_resource GLEW_GET_VAR(__GLEW_NV_query_resource)
#define __GLEW_NV_query_resource_tag glassic_glew_flags()[610]
#define GLEW_NV_query_resource_tag GLEW_GET_VAR(__GLEW_NV_query_resource_tag)
#define __GLEW_NV_read_buffer glassic_glew_flags()[611]
#define GLEW_NV_read_buffer GLEW_GET_VAR(__GLEW_NV_read_buffer)
#define __GLEW_NV_read_buffer_front glassic_glew_flags()[612]
#define GLEW_NV_read_buffer_front GLEW_GET_VAR(__GLEW_NV_read_buffer_front)
#define __GLEW_NV_read_depth glassic_glew_flags()[613]
#define GLEW_NV_read_depth GLEW_GET_VAR(__GLEW_NV_read_depth)
#define __GLEW_NV_read_depth_stencil glassic_glew_flags()[614]
#define GLEW_NV_read_depth_stencil GLEW_GET_VAR(__GLEW_NV_read_depth_stencil)
#define __GLEW_NV_read_stencil glassic_glew_flags()[615]
#define GLEW_NV_read_stencil GLEW_GET_VAR(__GLEW_NV_read_stencil)
#define __GLEW_NV_register_combiners glassic_glew_flags()[616]
#define GLEW_NV_register_combiners GLEW_GET_VAR(__GLEW_NV_register_combiners)
#define __GLEW_NV_register_combiners2 glassic_glew_flags()[617]
#define GLEW_NV_register_combiners2 GLEW_GET_VAR(__GLEW_NV_register_combiners2)
#define __GLEW_NV_representative_fragment_test glassic_glew_flags()[618]
#define GLEW_NV_representative_fragment_test GLEW_GET_VAR(__GLEW_NV_representative_fragment_test)
#define __GLEW_NV_robustness_video_memory_purge glassic_glew_flags()[619]
#define GLEW_NV_robustness_video_memory_purge GLEW_GET_VAR(__GLEW_NV_robustness_video_memory_purge)
#define __GLEW_NV_sRGB_formats glassic_glew_flags()[620]
#define GLEW_NV_sRGB_formats GLEW_GET_VAR(__GLEW_NV_sRGB_formats)
#define __GLEW_NV_sample_locations glassic_glew_flags()[621]
#define GLEW_NV_sample_locations GLEW_GET_VAR(__GLEW_NV_sample_locations)
#define __GLEW_NV_sample_mask_override_coverage glassic_glew_flags()[622]
#define GLEW_NV_sample_mask_override_coverage GLEW_GET_VAR(__GLEW_NV_sample_mask_override_coverage)
#define __GLEW_NV_scissor_exclusive glassic_glew_flags()[623]
#define GLEW_NV_scissor_exclusive GLEW_GET_VAR(__GLEW_NV_scissor_exclusive)
#define __GLEW_NV_shader_atomic_counters glassic_glew_flags()[624]
#define GLEW_NV_shader_atomic_counters GLEW_GET_VAR(__GLEW_NV_shader_atomic_counters)
#define __GLEW_NV_shader_atomic_float glassic_glew_flags()[625]
#define GLEW_NV_shader_atomic_float GLEW_GET_VAR(__GLEW_NV_shader_atomic_float)
#define __GLEW_NV_shader_atomic_float64 glassic_glew_flags()[626]
#define GLEW_NV_shader_atomic_float64 GLEW_GET_VAR(__GLEW_NV_shader_atomic_float64)
#define __GLEW_NV_shader_atomic_fp16_vector glassic_glew_flags()[627]
#define GLEW_NV_shader_atomic_fp16_vector GLEW_GET_VAR(__GLEW_NV_shader_atomic_fp16_vector)
#define __GLEW_NV_shader_atomic_int64 glassic_glew_flags()[628]
#define GLEW_NV_shader_atomic_int64 GLEW_GET_VAR(__GLEW_NV_shader_atomic_int64)
#define __GLEW_NV_shader_buffer_load glassic_glew_flags()[629]
#define GLEW_NV_shader_buffer_load GLEW_GET_VAR(__GLEW_NV_shader_buffer_load)
#define __GLEW_NV_shader_buffer_store glassic_glew_flags()[630]
#define GLEW_NV_shader_buffer_store GLEW_GET_VAR(__GLEW_NV_shader_buffer_store)
#define __GLEW_NV_shader_noperspective_interpolation glassic_glew_flags()[631]
#define GLEW_NV_shader_noperspective_interpolation GLEW_GET_VAR(__GLEW_NV_shader_noperspective_interpolation)
#define __GLEW_NV_shader_storage_buffer_object glassic_glew_flags()[632]
#define GLEW_NV_shader_storage_buffer_object GLEW_GET_VAR(__GLEW_NV_shader_storage_buffer_object)
#define __GLEW_NV_shader_texture_footprint glassic_glew_flags()[633]
#define GLEW_NV_shader_texture_footprint GLEW_GET_VAR(__GLEW_NV_shader_texture_footprint)
#define __GLEW_NV_shader_thread_group glassic_glew_flags()[634]
#define GLEW_NV_shader_thread_group GLEW_GET_VAR(__GLEW_NV_shader_thread_group)
#define __GLEW_NV_shader_thread_shuffle glassic_glew_flags()[635]
#define GLEW_NV_shader_thread_shuffle GLEW_GET_VAR(__GLEW_NV_shader_thread_shuffle)
#define __GLEW_NV_shading_rate_image glassic_glew_flags()[636]
#define GLEW_NV_shading_rate_image GLEW_GET_VAR(__GLEW_NV_shading_rate_image)
#define __GLEW_NV_shadow_samplers_array glassic_glew_flags()[637]
#define GLEW_NV_shadow_samplers_array GLEW_GET_VAR(__GLEW_NV_shadow_samplers_array)
#define __GLEW_NV_shadow_samplers_cube glassic_glew_flags()[638]
#define GLEW_NV_shadow_samplers_cube GLEW_GET_VAR(__GLEW_NV_shadow_samplers_cube)
#define __GLEW_NV_stereo_view_rendering glassic_glew_flags()[639]
#define GLEW_NV_stereo_view_rendering GLEW_GET_VAR(__GLEW_NV_stereo_view_rendering)
#define __GLEW_NV_tessellation_program5 glassic_glew_flags()[640]
#define GLEW_NV_tessellation_program5 GLEW_GET_VAR(__GLEW_NV_tessellation_program5)
#define __GLEW_NV_texgen_emboss glassic_glew_flags()[641]
#define GLEW_NV_texgen_emboss GLEW_GET_VAR(__GLEW_NV_texgen_emboss)
#define __GLEW_NV_texgen_reflection glassic_glew_flags()[642]
#define GLEW_NV_texgen_reflection GLEW_GET_VAR(__GLEW_NV_texgen_reflection)
#define __GLEW_NV_texture_barrier glassic_glew_flags()[643]
#define GLEW_NV_texture_barrier GLEW_GET_VAR(__GLEW_NV_texture_barrier)
#define __GLEW_NV_texture_border_clamp glassic_glew_flags()[644]
#define GLEW_NV_texture_border_clamp GLEW_GET_VAR(__GLEW_NV_texture_border_clamp)
#define __GLEW_NV_texture_compression_s3tc_update glassic_glew_flags()[645]
#define GLEW_NV_texture_compression_s3tc_update GLEW_GET_VAR(__GLEW_NV_texture_compression_s3tc_update)
#define __GLEW_NV_texture_compression_vtc glassic_glew_flags()[646]
#define GLEW_NV_texture_compression_vtc GLEW_GET_VAR(__GLEW_NV_texture_compression_vtc)
#define __GLEW_NV_texture_env_combine4 glassic_glew_flags()[647]
#define GLEW_NV_texture_env_combine4 GLEW_GET_VAR(__GLEW_NV_texture_env_combine4)
#define __GLEW_NV_texture_expand_normal glassic_glew_flags()[648]
#define GLEW_NV_texture_expand_normal GLEW_GET_VAR(__GLEW_NV_texture_expand_normal)
#define __GLEW_NV_texture_multisample glassic_glew_flags()[649]
#define GLEW_NV_texture_multisample GLEW_GET_VAR(__GLEW_NV_texture_multisample)
#define __GLEW_NV_texture_npot_2D_mipmap glassic_glew_flags()[650]
#define GLEW_NV_texture_npot_2D_mipmap GLEW_GET_VAR(__GLEW_NV_texture_npot_2D_mipmap)
#define __GLEW_NV_texture_rectangle glassic_glew_flags()[651]
#define GLEW_NV_texture_rectangle GLEW_GET_VAR(__GLEW_NV_texture_rectangle)
#define __GLEW_NV_texture_rectangle_compressed glassic_glew_flags()[652]
#define GLEW_NV_texture_rectangle_compressed GLEW_GET_VAR(__GLEW_NV_texture_rectangle_compressed)
#define __GLEW_NV_texture_shader glassic_glew_flags()[653]
#define GLEW_NV_texture_shader GLEW_GET_VAR(__GLEW_NV_texture_shader)
#define __GLEW_NV_texture_shader2 glassic_glew_flags()[654]
#define GLEW_NV_texture_shader2 GLEW_GET_VAR(__GLEW_NV_texture_shader2)
#define __GLEW_NV_texture_shader3 glassic_glew_flags()[655]
#define GLEW_NV_texture_shader3 GLEW_GET_VAR(__GLEW_NV_texture_shader3)
#define __GLEW_NV_transform_feedback glassic_glew_flags()[656]
#define GLEW_NV_transform_feedback GLEW_GET_VAR(__GLEW_NV_transform_feedback)
#define __GLEW_NV_transform_feedback2 glassic_glew_flags()[657]
#define GLEW_NV_transform_feedback2 GLEW_GET_VAR(__GLEW_NV_transform_feedback2)
#define __GLEW_NV_uniform_buffer_unified_memory glassic_glew_flags()[658]
#define GLEW_NV_uniform_buffer_unified_memory GLEW_GET_VAR(__GLEW_NV_uniform_buffer_unified_memory)
#define __GLEW_NV_vdpau_interop glassic_glew_flags()[659]
#define GLEW_NV_vdpau_interop GLEW_GET_VAR(__GLEW_NV_vdpau_interop)
#define __GLEW_NV_vdpau_interop2 glassic_glew_flags()[660]
#define GLEW_NV_vdpau_interop2 GLEW_GET_VAR(__GLEW_NV_vdpau_interop2)
#define __GLEW_NV_vertex_array_range glassic_glew_flags()[661]
#define GLEW_NV_vertex_array_range GLEW_GET_VAR(__GLEW_NV_vertex_array_range)
#define __GLEW_NV_vertex_array_range2 glassic_glew_flags()[662]
#define GLEW_NV_vertex_array_range2 GLEW_GET_VAR(__GLEW_NV_vertex_array_range2)
#define __GLEW_NV_vertex_attrib_integer_64bit glassic_glew_flags()[663]
#define GLEW_NV_vertex_attrib_integer_64bit GLEW_GET_VAR(__GLEW_NV_vertex_attrib_integer_64bit)
#define __GLEW_NV_vertex_buffer_unified_memory glassic_glew_flags()[664]
#define GLEW_NV_vertex_buffer_unified_memory GLEW_GET_VAR(__GLEW_NV_vertex_buffer_unified_memory)
#define __GLEW_NV_vertex_program glassic_glew_flags()[665]
#define GLEW_NV_vertex_program GLEW_GET_VAR(__GLEW_NV_vertex_program)
#define __GLEW_NV_vertex_program1_1 glassic_glew_flags()[666]
#define GLEW_NV_vertex_program1_1 GLEW_GET_VAR(__GLEW_NV_vertex_program1_1)
#define __GLEW_NV_vertex_program2 glassic_glew_flags()[667]
#define GLEW_NV_vertex_program2 GLEW_GET_VAR(__GLEW_NV_vertex_program2)
#define __GLEW_NV_vertex_program2_option glassic_glew_flags()[668]
#define GLEW_NV_vertex_program2_option GLEW_GET_VAR(__GLEW_NV_vertex_program2_option)
#define __GLEW_NV_vertex_program3 glassic_glew_flags()[669]
#define GLEW_NV_vertex_program3 GLEW_GET_VAR(__GLEW_NV_vertex_program3)
#define __GLEW_NV_vertex_program4 glassic_glew_flags()[670]
#define GLEW_NV_vertex_program4 GLEW_GET_VAR(__GLEW_NV_vertex_program4)
#define __GLEW_NV_video_capture glassic_glew_flags()[671]
#define GLEW_NV_video_capture GLEW_GET_VAR(__GLEW_NV_video_capture)
#define __GLEW_NV_viewport_array glassic_glew_flags()[672]
#define GLEW_NV_viewport_array GLEW_GET_VAR(__GLEW_NV_viewport_array)
#define __GLEW_NV_viewport_array2 glassic_glew_flags()[673]
#define GLEW_NV_viewport_array2 GLEW_GET_VAR(__GLEW_NV_viewport_array2)
#define __GLEW_NV_viewport_swizzle glassic_glew_flags()[674]
#define GLEW_NV_viewport_swizzle GLEW_GET_VAR(__GLEW_NV_viewport_swizzle)
#define __GLEW_OES_EGL_image glassic_glew_flags()[675]
#define GLEW_OES_EGL_image GLEW_GET_VAR(__GLEW_OES_EGL_image)
#define __GLEW_OES_EGL_image_external glassic_glew_flags()[676]
#define GLEW_OES_EGL_image_external GLEW_GET_VAR(__GLEW_OES_EGL_image_external)
#define __GLEW_OES_EGL_image_external_essl3 glassic_glew_flags()[677]
#define GLEW_OES_EGL_image_external_essl3 GLEW_GET_VAR(__GLEW_OES_EGL_image_external_essl3)
#define __GLEW_OES_blend_equation_separate glassic_glew_flags()[678]
#define GLEW_OES_blend_equation_separate GLEW_GET_VAR(__GLEW_OES_blend_equation_separate)
#define __GLEW_OES_blend_func_separate glassic_glew_flags()[679]
#define GLEW_OES_blend_func_separate GLEW_GET_VAR(__GLEW_OES_blend_func_separate)
#define __GLEW_OES_blend_subtract glassic_glew_flags()[680]
#define GLEW_OES_blend_subtract GLEW_GET_VAR(__GLEW_OES_blend_subtract)
#define __GLEW_OES_byte_coordinates glassic_glew_flags()[681]
#define GLEW_OES_byte_coordinates GLEW_GET_VAR(__GLEW_OES_byte_coordinates)
#define __GLEW_OES_compressed_ETC1_RGB8_sub_texture glassic_glew_flags()[682]
#define GLEW_OES_compressed_ETC1_RGB8_sub_texture GLEW_GET_VAR(__GLEW_OES_compressed_ETC1_RGB8_sub_texture)
#define __GLEW_OES_compressed_ETC1_RGB8_texture glassic_glew_flags()[683]
#define GLEW_OES_compressed_ETC1_RGB8_texture GLEW_GET_VAR(__GLEW_OES_compressed_ETC1_RGB8_texture)
#define __GLEW_OES_compressed_paletted_texture glassic_glew_flags()[684]
#define GLEW_OES_compressed_paletted_texture GLEW_GET_VAR(__GLEW_OES_compressed_paletted_texture)
#define __GLEW_OES_copy_image glassic_glew_flags()[685]
#define GLEW_OES_copy_image GLEW_GET_VAR(__GLEW_OES_copy_image)
#define __GLEW_OES_depth24 glassic_glew_flags()[686]
#define GLEW_OES_depth24 GLEW_GET_VAR(__GLEW_OES_depth24)
#define __GLEW_OES_depth32 glassic_glew_flags()[687]
#define GLEW_OES_depth32 GLEW_GET_VAR(__GLEW_OES_depth32)
#define __GLEW_OES_depth_texture glassic_glew_flags()[688]
#define GLEW_OES_depth_texture GLEW_GET_VAR(__GLEW_OES_depth_texture)
#define __GLEW_OES_draw_buffers_indexed glassic_glew_flags()[689]
#define GLEW_OES_draw_buffers_indexed GLEW_GET_VAR(__GLEW_OES_draw_buffers_indexed)
#define __GLEW_OES_draw_elements_base_vertex glassic_glew_flags()[690]
#define GLEW_OES_draw_elements_base_vertex GLEW_GET_VAR(__GLEW_OES_draw_elements_base_vertex)
#define __GLEW_OES_draw_texture glassic_glew_flags()[691]
#define GLEW_OES_draw_texture GLEW_GET_VAR(__GLEW_OES_draw_texture)
#define __GLEW_OES_element_index_uint glassic_glew_flags()[692]
#define GLEW_OES_element_index_uint GLEW_GET_VAR(__GLEW_OES_element_index_uint)
#define __GLEW_OES_extended_matrix_palette glassic_glew_flags()[693]
#define GLEW_OES_extended_matrix_palette GLEW_GET_VAR(__GLEW_OES_extended_matrix_palette)
#define __GLEW_OES_fbo_render_mipmap glassic_glew_flags()[694]
#define GLEW_OES_fbo_render_mipmap GLEW_GET_VAR(__GLEW_OES_fbo_render_mipmap)
#define __GLEW_OES_fixed_point glassic_glew_flags()[695]
#define GLEW_OES_fixed_point GLEW_GET_VAR(__GLEW_OES_fixed_point)
#define __GLEW_OES_fragment_precision_high glassic_glew_flags()[696]
#define GLEW_OES_fragment_precision_high GLEW_GET_VAR(__GLEW_OES_fragment_precision_high)
#define __GLEW_OES_framebuffer_object glassic_glew_flags()[697]
#define GLEW_OES_framebuffer_object GLEW_GET_VAR(__GLEW_OES_framebuffer_object)
#define __GLEW_OES_geometry_point_size glassic_glew_flags()[698]
#define GLEW_OES_geometry_point_size GLEW_GET_VAR(__GLEW_OES_geometry_point_size)
#define __GLEW_OES_geometry_shader glassic_glew_flags()[699]
#define GLEW_OES_geometry_shader GLEW_GET_VAR(__GLEW_OES_geometry_shader)
#define __GLEW_OES_get_program_binary glassic_glew_flags()[700]
#define GLEW_OES_get_program_binary GLEW_GET_VAR(__GLEW_OES_get_program_binary)
#define __GLEW_OES_gpu_shader5 glassic_glew_flags()[701]
#define GLEW_OES_gpu_shader5 GLEW_GET_VAR(__GLEW_OES_gpu_shader5)
#define __GLEW_OES_mapbuffer glassic_glew_flags()[702]
#define GLEW_OES_mapbuffer GLEW_GET_VAR(__GLEW_OES_mapbuffer)
#define __GLEW_OES_matrix_get glassic_glew_flags()[703]
#define GLEW_OES_matrix_get GLEW_GET_VAR(__GLEW_OES_matrix_get)
#define __GLEW_OES_matrix_palette glassic_glew_flags()[704]
#define GLEW_OES_matrix_palette GLEW_GET_VAR(__GLEW_OES_matrix_palette)
#define __GLEW_OES_packed_depth_stencil glassic_glew_flags()[705]
#define GLEW_OES_packed_depth_stencil GLEW_GET_VAR(__GLEW_OES_packed_depth_stencil)
#define __GLEW_OES_point_size_array glassic_glew_flags()[706]
#define GLEW_OES_point_size_array GLEW_GET_VAR(__GLEW_OES_point_size_array)
#define __GLEW_OES_point_sprite glassic_glew_flags()[707]
#define GLEW_OES_point_sprite GLEW_GET_VAR(__GLEW_OES_point_sprite)
#define __GLEW_OES_primitive_bounding_box glassic_glew_flags()[708]
#define GLEW_OES_primitive_bounding_box GLEW_GET_VAR(__GLEW_OES_primitive_bounding_box)
#define __GLEW_OES_query_matrix glassic_glew_flags()[709]
#define GLEW_OES_query_matrix GLEW_GET_VAR(__GLEW_OES_query_matrix)
#define __GLEW_OES_read_format glassic_glew_flags()[710]
#define GLEW_OES_read_format GLEW_GET_VAR(__GLEW_OES_read_format)
#define __GLEW_OES_required_internalformat glassic_glew_flags()[711]
#define GLEW_OES_required_internalformat GLEW_GET_VAR(__GLEW_OES_required_internalformat)
#define __GLEW_OES_rgb8_rgba8 glassic_glew_flags()[712]
#define GLEW_OES_rgb8_rgba8 GLEW_GET_VAR(__GLEW_OES_rgb8_rgba8)
#define __GLEW_OES_sample_shading glassic_glew_flags()[713]
#define GLEW_OES_sample_shading GLEW_GET_VAR(__GLEW_OES_sample_shading)
#define __GLEW_OES_sample_variables glassic_glew_flags()[714]
#define GLEW_OES_sample_variables GLEW_GET_VAR(__GLEW_OES_sample_variables)
#define __GLEW_OES_shader_image_atomic glassic_glew_flags()[715]
#define GLEW_OES_shader_image_atomic GLEW_GET_VAR(__GLEW_OES_shader_image_atomic)
#define __GLEW_OES_shader_io_blocks glassic_glew_flags()[716]
#define GLEW_OES_shader_io_blocks GLEW_GET_VAR(__GLEW_OES_shader_io_blocks)
#define __GLEW_OES_shader_multisample_interpolation glassic_glew_flags()[717]
#define GLEW_OES_shader_multisample_interpolation GLEW_GET_VAR(__GLEW_OES_shader_multisample_interpolation)
#define __GLEW_OES_single_precision glassic_glew_flags()[718]
#define GLEW_OES_single_precision GLEW_GET_VAR(__GLEW_OES_single_precision)
#define __GLEW_OES_standard_derivatives glassic_glew_flags()[719]
#define GLEW_OES_standard_derivatives GLEW_GET_VAR(__GLEW_OES_standard_derivatives)
#define __GLEW_OES_stencil1 glassic_glew_flags()[720]
#define GLEW_OES_stencil1 GLEW_GET_VAR(__GLEW_OES_stencil1)
#define __GLEW_OES_stencil4 glassic_glew_flags()[721]
#define GLEW_OES_stencil4 GLEW_GET_VAR(__GLEW_OES_stencil4)
#define __GLEW_OES_stencil8 glassic_glew_flags()[722]
#define GLEW_OES_stencil8 GLEW_GET_VAR(__GLEW_OES_stencil8)
#define __GLEW_OES_stencil_wrap glassic_glew_flags()[723]
#define GLEW_OES_stencil_wrap GLEW_GET_VAR(__GLEW_OES_stencil_wrap)
#define __GLEW_OES_surfaceless_context glassic_glew_flags()[724]
#define GLEW_OES_surfaceless_context GLEW_GET_VAR(__GLEW_OES_surfaceless_context)
#define __GLEW_OES_tessellation_point_size glassic_glew_flags()[725]
#define GLEW_OES_tessellation_point_size GLEW_GET_VAR(__GLEW_OES_tessellation_point_size)
#define __GLEW_OES_tessellation_shader glassic_glew_flags()[726]
#define GLEW_OES_tessellation_shader GLEW_GET_VAR(__GLEW_OES_tessellation_shader)
#define __GLEW_OES_texture_3D glassic_glew_flags()[727]
#define GLEW_OES_texture_3D GLEW_GET_VAR(__GLEW_OES_texture_3D)
#define __GLEW_OES_texture_border_clamp glassic_glew_flags()[728]
#define GLEW_OES_texture_border_clamp GLEW_GET_VAR(__GLEW_OES_texture_border_clamp)
#define __GLEW_OES_texture_buffer glassic_glew_flags()[729]
#define GLEW_OES_texture_buffer GLEW_GET_VAR(__GLEW_OES_texture_buffer)
#define __GLEW_OES_texture_compression_astc glassic_glew_flags()[730]
#define GLEW_OES_texture_compression_astc GLEW_GET_VAR(__GLEW_OES_texture_compression_astc)
#define __GLEW_OES_texture_cube_map glassic_glew_flags()[731]
#define GLEW_OES_texture_cube_map GLEW_GET_VAR(__GLEW_OES_texture_cube_map)
#define __GLEW_OES_texture_cube_map_array glassic_glew_flags()[732]
#define GLEW_OES_texture_cube_map_array GLEW_GET_VAR(__GLEW_OES_texture_cube_map_array)
#define __GLEW_OES_texture_env_crossbar glassic_glew_flags()[733]
#define GLEW_OES_texture_env_crossbar GLEW_GET_VAR(__GLEW_OES_texture_env_crossbar)
#define __GLEW_OES_texture_float glassic_glew_flags()[734]
#define GLEW_OES_texture_float GLEW_GET_VAR(__GLEW_OES_texture_float)
#define __GLEW_OES_texture_float_linear glassic_glew_flags()[735]
#define GLEW_OES_texture_float_linear GLEW_GET_VAR(__GLEW_OES_texture_float_linear)
#define __GLEW_OES_texture_half_float glassic_glew_flags()[736]
#define GLEW_OES_texture_half_float GLEW_GET_VAR(__GLEW_OES_texture_half_float)
#define __GLEW_OES_texture_half_float_linear glassic_glew_flags()[737]
#define GLEW_OES_texture_half_float_linear GLEW_GET_VAR(__GLEW_OES_texture_half_float_linear)
#define __GLEW_OES_texture_mirrored_repeat glassic_glew_flags()[738]
#define GLEW_OES_texture_mirrored_repeat GLEW_GET_VAR(__GLEW_OES_texture_mirrored_repeat)
#define __GLEW_OES_texture_npot glassic_glew_flags()[739]
#define GLEW_OES_texture_npot GLEW_GET_VAR(__GLEW_OES_texture_npot)
#define __GLEW_OES_texture_stencil8 glassic_glew_flags()[740]
#define GLEW_OES_texture_stencil8 GLEW_GET_VAR(__GLEW_OES_texture_stencil8)
#define __GLEW_OES_texture_storage_multisample_2d_array glassic_glew_flags()[741]
#define GLEW_OES_texture_storage_multisample_2d_array GLEW_GET_VAR(__GLEW_OES_texture_storage_multisample_2d_array)
#define __GLEW_OES_texture_view glassic_glew_flags()[742]
#define GLEW_OES_texture_view GLEW_GET_VAR(__GLEW_OES_texture_view)
#define __GLEW_OES_vertex_array_object glassic_glew_flags()[743]
#define GLEW_OES_vertex_array_object GLEW_GET_VAR(__GLEW_OES_vertex_array_object)
#define __GLEW_OES_vertex_half_float glassic_glew_flags()[744]
#define GLEW_OES_vertex_half_float GLEW_GET_VAR(__GLEW_OES_vertex_half_float)
#define __GLEW_OES_vertex_type_10_10_10_2 glassic_glew_flags()[745]
#define GLEW_OES_vertex_type_10_10_10_2 GLEW_GET_VAR(__GLEW_OES_vertex_type_10_10_10_2)
#define __GLEW_OES_viewport_array glassic_glew_flags()[746]
#define GLEW_OES_viewport_array GLEW_GET_VAR(__GLEW_OES_viewport_array)
#define __GLEW_OML_interlace glassic_glew_flags()[747]
#define GLEW_OML_interlace GLEW_GET_VAR(__GLEW_OML_interlace)
#define __GLEW_OML_resample glassic_glew_flags()[748]
#define GLEW_OML_resample GLEW_GET_VAR(__GLEW_OML_resample)
#define __GLEW_OML_subsample glassic_glew_flags()[749]
#define GLEW_OML_subsample GLEW_GET_VAR(__GLEW_OML_subsample)
#define __GLEW_OVR_multiview glassic_glew_flags()[750]
#define GLEW_OVR_multiview GLEW_GET_VAR(__GLEW_OVR_multiview)
#define __GLEW_OVR_multiview2 glassic_glew_flags()[751]
#define GLEW_OVR_multiview2 GLEW_GET_VAR(__GLEW_OVR_multiview2)
#define __GLEW_OVR_multiview_multisampled_render_to_texture glassic_glew_flags()[752]
#define GLEW_OVR_multiview_multisampled_render_to_texture GLEW_GET_VAR(__GLEW_OVR_multiview_multisampled_render_to_texture)
#define __GLEW_PGI_misc_hints glassic_glew_flags()[753]
#define GLEW_PGI_misc_hints GLEW_GET_VAR(__GLEW_PGI_misc_hints)
#define __GLEW_PGI_vertex_hints glassic_glew_flags()[754]
#define GLEW_PGI_vertex_hints GLEW_GET_VAR(__GLEW_PGI_vertex_hints)
#define __GLEW_QCOM_alpha_test glassic_glew_flags()[755]
#define GLEW_QCOM_alpha_test GLEW_GET_VAR(__GLEW_QCOM_alpha_test)
#define __GLEW_QCOM_binning_control glassic_glew_flags()[756]
#define GLEW_QCOM_binning_control GLEW_GET_VAR(__GLEW_QCOM_binning_control)
#define __GLEW_QCOM_driver_control glassic_glew_flags()[757]
#define GLEW_QCOM_driver_control GLEW_GET_VAR(__GLEW_QCOM_driver_control)
#define __GLEW_QCOM_extended_get glassic_glew_flags()[758]
#define GLEW_QCOM_extended_get GLEW_GET_VAR(__GLEW_QCOM_extended_get)
#define __GLEW_QCOM_extended_get2 glassic_glew_flags()[759]
#define GLEW_QCOM_extended_get2 GLEW_GET_VAR(__GLEW_QCOM_extended_get2)
#define __GLEW_QCOM_framebuffer_foveated glassic_glew_flags()[760]
#define GLEW_QCOM_framebuffer_foveated GLEW_GET_VAR(__GLEW_QCOM_framebuffer_foveated)
#define __GLEW_QCOM_texture_foveated glassic_glew_flags()[761]
#define GLEW_QCOM_texture_foveated GLEW_GET_VAR(__GLEW_QCOM_texture_foveated)
#define __GLEW_QCOM_texture_foveated_subsampled_layout glassic_glew_flags()[762]
#define GLEW_QCOM_texture_foveated_subsampled_layout GLEW_GET_VAR(__GLEW_QCOM_texture_foveated_subsampled_layout)
#define __GLEW_QCOM_perfmon_global_mode glassic_glew_flags()[763]
#define GLEW_QCOM_perfmon_global_mode GLEW_GET_VAR(__GLEW_QCOM_perfmon_global_mode)
#define __GLEW_QCOM_shader_framebuffer_fetch_noncoherent glassic_glew_flags()[764]
#define GLEW_QCOM_shader_framebuffer_fetch_noncoherent GLEW_GET_VAR(__GLEW_QCOM_shader_framebuffer_fetch_noncoherent)
#define __GLEW_QCOM_shader_framebuffer_fetch_rate glassic_glew_flags()[765]
#define GLEW_QCOM_shader_framebuffer_fetch_rate GLEW_GET_VAR(__GLEW_QCOM_shader_framebuffer_fetch_rate)
#define __GLEW_QCOM_tiled_rendering glassic_glew_flags()[766]
#define GLEW_QCOM_tiled_rendering GLEW_GET_VAR(__GLEW_QCOM_tiled_rendering)
#define __GLEW_QCOM_writeonly_rendering glassic_glew_flags()[767]
#define GLEW_QCOM_writeonly_rendering GLEW_GET_VAR(__GLEW_QCOM_writeonly_rendering)
#define __GLEW_QCOM_YUV_texture_gather glassic_glew_flags()[768]
#define GLEW_QCOM_YUV_texture_gather GLEW_GET_VAR(__GLEW_QCOM_YUV_texture_gather)
#define __GLEW_REND_screen_coordinates glassic_glew_flags()[769]
#define GLEW_REND_screen_coordinates GLEW_GET_VAR(__GLEW_REND_screen_coordinates)
#define __GLEW_S3_s3tc glassic_glew_flags()[770]
#define GLEW_S3_s3tc GLEW_GET_VAR(__GLEW_S3_s3tc)
#define __GLEW_SGIS_detail_texture glassic_glew_flags()[771]
#define GLEW_SGIS_detail_texture GLEW_GET_VAR(__GLEW_SGIS_detail_texture)
#define __GLEW_SGIS_fog_function glassic_glew_flags()[772]
#define GLEW_SGIS_fog_function GLEW_GET_VAR(__GLEW_SGIS_fog_function)
#define __GLEW_SGIS_generate_mipmap glassic_glew_flags()[773]
#define GLEW_SGIS_generate_mipmap GLEW_GET_VAR(__GLEW_SGIS_generate_mipmap)
#define __GLEW_SGIS_multisample glassic_glew_flags()[774]
#define GLEW_SGIS_multisample GLEW_GET_VAR(__GLEW_SGIS_multisample)
#define __GLEW_SGIS_pixel_texture glassic_glew_flags()[775]
#define GLEW_SGIS_pixel_texture GLEW_GET_VAR(__GLEW_SGIS_pixel_texture)
#define __GLEW_SGIS_point_line_texgen glassic_glew_flags()[776]
#define GLEW_SGIS_point_line_texgen GLEW_GET_VAR(__GLEW_SGIS_point_line_texgen)
#define __GLEW_SGIS_point_parameters glassic_glew_flags()[777]
#define GLEW_SGIS_point_parameters GLEW_GET_VAR(__GLEW_SGIS_point_parameters)
#define __GLEW_SGIS_sharpen_texture glassic_glew_flags()[778]
#define GLEW_SGIS_sharpen_texture GLEW_GET_VAR(__GLEW_SGIS_sharpen_texture)
#define __GLEW_SGIS_texture4D glassic_glew_flags()[779]
#define GLEW_SGIS_texture4D GLEW_GET_VAR(__GLEW_SGIS_texture4D)
#define __GLEW_SGIS_texture_border_clamp glassic_glew_flags()[780]
#define GLEW_SGIS_texture_border_clamp GLEW_GET_VAR(__GLEW_SGIS_texture_border_clamp)
#define __GLEW_SGIS_texture_color_mask glassic_glew_flags()[781]
#define GLEW_SGIS_texture_color_mask GLEW_GET_VAR(__GLEW_SGIS_texture_color_mask)
#define __GLEW_SGIS_texture_edge_clamp glassic_glew_flags()[782]
#define GLEW_SGIS_texture_edge_clamp GLEW_GET_VAR(__GLEW_SGIS_texture_edge_clamp)
#define __GLEW_SGIS_texture_filter4 glassic_glew_flags()[783]
#define GLEW_SGIS_texture_filter4 GLEW_GET_VAR(__GLEW_SGIS_texture_filter4)
#define __GLEW_SGIS_texture_lod glassic_glew_flags()[784]
#define GLEW_SGIS_texture_lod GLEW_GET_VAR(__GLEW_SGIS_texture_lod)
#define __GLEW_SGIS_texture_select glassic_glew_flags()[785]
#define GLEW_SGIS_texture_select GLEW_GET_VAR(__GLEW_SGIS_texture_select)
#define __GLEW_SGIX_async glassic_glew_flags()[786]
#define GLEW_SGIX_async GLEW_GET_VAR(__GLEW_SGIX_async)
#define __GLEW_SGIX_async_histogram glassic_glew_flags()[787]
#define GLEW_SGIX_async_histogram GLEW_GET_VAR(__GLEW_SGIX_async_histogram)
#define __GLEW_SGIX_async_pixel glassic_glew_flags()[788]
#define GLEW_SGIX_async_pixel GLEW_GET_VAR(__GLEW_SGIX_async_pixel)
#define __GLEW_SGIX_blend_alpha_minmax glassic_glew_flags()[789]
#define GLEW_SGIX_blend_alpha_minmax GLEW_GET_VAR(__GLEW_SGIX_blend_alpha_minmax)
#define __GLEW_SGIX_calligraphic_fragment glassic_glew_flags()[790]
#define GLEW_SGIX_calligraphic_fragment GLEW_GET_VAR(__GLEW_SGIX_calligraphic_fragment)
#define __GLEW_SGIX_clipmap glassic_glew_flags()[791]
#define GLEW_SGIX_clipmap GLEW_GET_VAR(__GLEW_SGIX_clipmap)
#define __GLEW_SGIX_convolution_accuracy glassic_glew_flags()[792]
#define GLEW_SGIX_convolution_accuracy GLEW_GET_VAR(__GLEW_SGIX_convolution_accuracy)
#define __GLEW_SGIX_depth_pass_instrument glassic_glew_flags()[793]
#define GLEW_SGIX_depth_pass_instrument GLEW_GET_VAR(__GLEW_SGIX_depth_pass_instrument)
#define __GLEW_SGIX_depth_texture glassic_glew_flags()[794]
#define GLEW_SGIX_depth_texture GLEW_GET_VAR(__GLEW_SGIX_depth_texture)
#define __GLEW_SGIX_flush_raster glassic_glew_flags()[795]
#define GLEW_SGIX_flush_raster GLEW_GET_VAR(__GLEW_SGIX_flush_raster)
#define __GLEW_SGIX_fog_offset glassic_glew_flags()[796]
#define GLEW_SGIX_fog_offset GLEW_GET_VAR(__GLEW_SGIX_fog_offset)
#define __GLEW_SGIX_fragment_lighting glassic_glew_flags()[797]
#define GLEW_SGIX_fragment_lighting GLEW_GET_VAR(__GLEW_SGIX_fragment_lighting)
#define __GLEW_SGIX_framezoom glassic_glew_flags()[798]
#define GLEW_SGIX_framezoom GLEW_GET_VAR(__GLEW_SGIX_framezoom)
#define __GLEW_SGIX_igloo_interface glassic_glew_flags()[799]
#define GLEW_SGIX_igloo_interface GLEW_GET_VAR(__GLEW_SGIX_igloo_interface)
#define __GLEW_SGIX_instruments glassic_glew_flags()[800]
#define GLEW_SGIX_instruments GLEW_GET_VAR(__GLEW_SGIX_instruments)
#define __GLEW_SGIX_interlace glassic_glew_flags()[801]
#define GLEW_SGIX_interlace GLEW_GET_VAR(__GLEW_SGIX_interlace)
#define __GLEW_SGIX_ir_instrument1 glassic_glew_flags()[802]
#define GLEW_SGIX_ir_instrument1 GLEW_GET_VAR(__GLEW_SGIX_ir_instrument1)
#define __GLEW_SGIX_list_priority glassic_glew_flags()[803]
#define GLEW_SGIX_list_priority GLEW_GET_VAR(__GLEW_SGIX_list_priority)
#define __GLEW_SGIX_pixel_texture glassic_glew_flags()[804]
#define GLEW_SGIX_pixel_texture GLEW_GET_VAR(__GLEW_SGIX_pixel_texture)
#define __GLEW_SGIX_pixel_tiles glassic_glew_flags()[805]
#define GLEW_SGIX_pixel_tiles GLEW_GET_VAR(__GLEW_SGIX_pixel_tiles)
#define __GLEW_SGIX_polynomial_ffd glassic_glew_flags()[806]
#define GLEW_SGIX_polynomial_ffd GLEW_GET_VAR(__GLEW_SGIX_polynomial_ffd)
#define __GLEW_SGIX_reference_plane glassic_glew_flags()[807]
#define GLEW_SGIX_reference_plane GLEW_GET_VAR(__GLEW_SGIX_reference_plane)
#define __GLEW_SGIX_resample glassic_glew_flags()[808]
#define GLEW_SGIX_resample GLEW_GET_VAR(__GLEW_SGIX_resample)
#define __GLEW_SGIX_scalebias_hint glassic_glew_flags()[809]
#define GLEW_SGIX_scalebias_hint GLEW_GET_VAR(__GLEW_SGIX_scalebias_hint)
#define __GLEW_SGIX_shadow glassic_glew_flags()[810]
#define GLEW_SGIX_shadow GLEW_GET_VAR(__GLEW_SGIX_shadow)
#define __GLEW_SGIX_shadow_ambient glassic_glew_flags()[811]
#define GLEW_SGIX_shadow_ambient GLEW_GET_VAR(__GLEW_SGIX_shadow_ambient)
#define __GLEW_SGIX_sprite glassic_glew_flags()[812]
#define GLEW_SGIX_sprite GLEW_GET_VAR(__GLEW_SGIX_sprite)
#define __GLEW_SGIX_subsample glassic_glew_flags()[813]
#define GLEW_SGIX_subsample GLEW_GET_VAR(__GLEW_SGIX_subsample)
#define __GLEW_SGIX_tag_sample_buffer glassic_glew_flags()[814]
#define GLEW_SGIX_tag_sample_buffer GLEW_GET_VAR(__GLEW_SGIX_tag_sample_buffer)
#define __GLEW_SGIX_texture_add_env glassic_glew_flags()[815]
#define GLEW_SGIX_texture_add_env GLEW_GET_VAR(__GLEW_SGIX_texture_add_env)
#define __GLEW_SGIX_texture_coordinate_clamp glassic_glew_flags()[816]
#define GLEW_SGIX_texture_coordinate_clamp GLEW_GET_VAR(__GLEW_SGIX_texture_coordinate_clamp)
#define __GLEW_SGIX_texture_lod_bias glassic_glew_flags()[817]
#define GLEW_SGIX_texture_lod_bias GLEW_GET_VAR(__GLEW_SGIX_texture_lod_bias)
#define __GLEW_SGIX_texture_multi_buffer glassic_glew_flags()[818]
#define GLEW_SGIX_texture_multi_buffer GLEW_GET_VAR(__GLEW_SGIX_texture_multi_buffer)
#define __GLEW_SGIX_texture_scale_bias glassic_glew_flags()[819]
#define GLEW_SGIX_texture_scale_bias GLEW_GET_VAR(__GLEW_SGIX_texture_scale_bias)
#define __GLEW_SGIX_vertex_preclip glassic_glew_flags()[820]
#define GLEW_SGIX_vertex_preclip GLEW_GET_VAR(__GLEW_SGIX_vertex_preclip)
#define __GLEW_SGIX_ycrcb glassic_glew_flags()[821]
#define GLEW_SGIX_ycrcb GLEW_GET_VAR(__GLEW_SGIX_ycrcb)
#define __GLEW_SGIX_ycrcb_subsample glassic_glew_flags()[822]
#define GLEW_SGIX_ycrcb_subsample GLEW_GET_VAR(__GLEW_SGIX_ycrcb_subsample)
#define __GLEW_SGIX_ycrcba glassic_glew_flags()[823]
#define GLEW_SGIX_ycrcba GLEW_GET_VAR(__GLEW_SGIX_ycrcba)
#define __GLEW_SGI_color_matrix glassic_glew_flags()[824]
#define GLEW_SGI_color_matrix GLEW_GET_VAR(__GLEW_SGI_color_matrix)
#define __GLEW_SGI_color_table glassic_glew_flags()[825]
#define GLEW_SGI_color_table GLEW_GET_VAR(__GLEW_SGI_color_table)
#define __GLEW_SGI_texture_color_table glassic_glew_flags()[826]
#define GLEW_SGI_texture_color_table GLEW_GET_VAR(__GLEW_SGI_texture_color_table)
#define __GLEW_SUNX_constant_data glassic_glew_flags()[827]
#define GLEW_SUNX_constant_data GLEW_GET_VAR(__GLEW_SUNX_constant_data)
#define __GLEW_SUN_convolution_border_modes glassic_glew_flags()[828]
#define GLEW_SUN_convolution_border_modes GLEW_GET_VAR(__GLEW_SUN_convolution_border_modes)
#define __GLEW_SUN_global_alpha glassic_glew_flags()[829]
#define GLEW_SUN_global_alpha GLEW_GET_VAR(__GLEW_SUN_global_alpha)
#define __GLEW_SUN_mesh_array glassic_glew_flags()[830]
#define GLEW_SUN_mesh_array GLEW_GET_VAR(__GLEW_SUN_mesh_array)
#define __GLEW_SUN_slice_accum glassic_glew_flags()[831]
#define GLEW_SUN_slice_accum GLEW_GET_VAR(__GLEW_SUN_slice_accum)
#define __GLEW_SUN_triangle_list glassic_glew_flags()[832]
#define GLEW_SUN_triangle_list GLEW_GET_VAR(__GLEW_SUN_triangle_list)
#define __GLEW_SUN_vertex glassic_glew_flags()[833]
#define GLEW_SUN_vertex GLEW_GET_VAR(__GLEW_SUN_vertex)
#define __GLEW_VIV_shader_binary glassic_glew_flags()[834]
#define GLEW_VIV_shader_binary GLEW_GET_VAR(__GLEW_VIV_shader_binary)
#define __GLEW_WIN_phong_shading glassic_glew_flags()[835]
#define GLEW_WIN_phong_shading GLEW_GET_VAR(__GLEW_WIN_phong_shading)
#define __GLEW_WIN_specular_fog glassic_glew_flags()[836]
#define GLEW_WIN_specular_fog GLEW_GET_VAR(__GLEW_WIN_specular_fog)
#define __GLEW_VERSION_1_2_1 glassic_glew_flags()[837]
#define GLEW_VERSION_1_2_1 GLEW_GET_VAR(__GLEW_VERSION_1_2_1)
#define __GLEW_EXT_texture_edge_clamp glassic_glew_flags()[838]
#define GLEW_EXT_texture_edge_clamp GLEW_GET_VAR(__GLEW_EXT_texture_edge_clamp)
#define __GLEW_EXT_texture_rectangle glassic_glew_flags()[839]
#define GLEW_EXT_texture_rectangle GLEW_GET_VAR(__GLEW_EXT_texture_rectangle)

#define __glewAccumxOES glAccumxOES
#define __glewAcquireKeyedMutexWin32EXT glAcquireKeyedMutexWin32EXT
#define __glewActiveProgramEXT glActiveProgramEXT
#define __glewActiveShaderProgram glActiveShaderProgram
#define __glewActiveStencilFaceEXT glActiveStencilFaceEXT
#define __glewActiveTexture glActiveTexture
#define __glewActiveTextureARB glActiveTextureARB
#define __glewActiveVaryingNV glActiveVaryingNV
#define __glewAlphaFragmentOp1ATI glAlphaFragmentOp1ATI
#define __glewAlphaFragmentOp2ATI glAlphaFragmentOp2ATI
#define __glewAlphaFragmentOp3ATI glAlphaFragmentOp3ATI
#define __glewAlphaFuncxOES glAlphaFuncxOES
#define __glewAlphaToCoverageDitherControlNV glAlphaToCoverageDitherControlNV
#define __glewApplyFramebufferAttachmentCMAAINTEL glApplyFramebufferAttachmentCMAAINTEL
#define __glewApplyTextureEXT glApplyTextureEXT
#define __glewAreProgramsResidentNV glAreProgramsResidentNV
#define __glewAreTexturesResidentEXT glAreTexturesResidentEXT
#define __glewArrayElementEXT glArrayElementEXT
#define __glewArrayObjectATI glArrayObjectATI
#define __glewAsyncMarkerSGIX glAsyncMarkerSGIX
#define __glewAttachObjectARB glAttachObjectARB
#define __glewAttachShader glAttachShader
#define __glewBeginConditionalRender glBeginConditionalRender
#define __glewBeginConditionalRenderNV glBeginConditionalRenderNV
#define __glewBeginConditionalRenderNVX glBeginConditionalRenderNVX
#define __glewBeginFragmentShaderATI glBeginFragmentShaderATI
#define __glewBeginOcclusionQueryNV glBeginOcclusionQueryNV
#define __glewBeginPerfMonitorAMD glBeginPerfMonitorAMD
#define __glewBeginPerfQueryINTEL glBeginPerfQueryINTEL
#define __glewBeginQuery glBeginQuery
#define __glewBeginQueryARB glBeginQueryARB
#define __glewBeginQueryIndexed glBeginQueryIndexed
#define __glewBeginTransformFeedback glBeginTransformFeedback
#define __glewBeginTransformFeedbackEXT glBeginTransformFeedbackEXT
#define __glewBeginTransformFeedbackNV glBeginTransformFeedbackNV
#define __glewBeginVertexShaderEXT glBeginVertexShaderEXT
#define __glewBeginVideoCaptureNV glBeginVideoCaptureNV
#define __glewBindAttribLocation glBindAttribLocation
#define __glewBindAttribLocationARB glBindAttribLocationARB
#define __glewBindBuffer glBindBuffer
#define __glewBindBufferARB glBindBufferARB
#define __glewBindBufferBase glBindBufferBase
#define __glewBindBufferBaseEXT glBindBufferBaseEXT
#define __glewBindBufferBaseNV glBindBufferBaseNV
#define __glewBindBufferOffsetEXT glBindBufferOffsetEXT
#define __glewBindBufferOffsetNV glBindBufferOffsetNV
#define __glewBindBufferRange glBindBufferRange
#define __glewBindBufferRangeEXT glBindBufferRangeEXT
#define __glewBindBufferRangeNV glBindBufferRangeNV
#define __glewBindBuffersBase glBindBuffersBase
#define __glewBindBuffersRange glBindBuffersRange
#define __glewBindFragDataLocation glBindFragDataLocation
#define __glewBindFragDataLocationEXT glBindFragDataLocationEXT
#define __glewBindFragDataLocationIndexed glBindFragDataLocationIndexed
#define __glewBindFragmentShaderATI glBindFragmentShaderATI
#define __glewBindFramebuffer glBindFramebuffer
#define __glewBindFramebufferEXT glBindFramebufferEXT
#define __glewBindImageTexture glBindImageTexture
#define __glewBindImageTextureEXT glBindImageTextureEXT
#define __glewBindImageTextures glBindImageTextures
#define __glewBindLightParameterEXT glBindLightParameterEXT
#define __glewBindMaterialParameterEXT glBindMaterialParameterEXT
#define __glewBindMultiTextureEXT glBindMultiTextureEXT
#define __glewBindParameterEXT glBindParameterEXT
#define __glewBindProgramARB glBindProgramARB
#define __glewBindProgramNV glBindProgramNV
#define __glewBindProgramPipeline glBindProgramPipeline
#define __glewBindRenderbuffer glBindRenderbuffer
#define __glewBindRenderbufferEXT glBindRenderbufferEXT
#define __glewBindSampler glBindSampler
#define __glewBindSamplers glBindSamplers
#define __glewBindShadingRateImageNV glBindShadingRateImageNV
#define __glewBindTexGenParameterEXT glBindTexGenParameterEXT
#define __glewBindTextureEXT glBindTextureEXT
#define __glewBindTextureUnit glBindTextureUnit
#define __glewBindTextureUnitParameterEXT glBindTextureUnitParameterEXT
#define __glewBindTextures glBindTextures
#define __glewBindTransformFeedback glBindTransformFeedback
#define __glewBindTransformFeedbackNV glBindTransformFeedbackNV
#define __glewBindVertexArray glBindVertexArray
#define __glewBindVertexArrayAPPLE glBindVertexArrayAPPLE
#define __glewBindVertexBuffer glBindVertexBuffer
#define __glewBindVertexBuffers glBindVertexBuffers
#define __glewBindVertexShaderEXT glBindVertexShaderEXT
#define __glewBindVideoCaptureStreamBufferNV glBindVideoCaptureStreamBufferNV
#define __glewBindVideoCaptureStreamTextureNV glBindVideoCaptureStreamTextureNV
#define __glewBinormal3bEXT glBinormal3bEXT
#define __glewBinormal3bvEXT glBinormal3bvEXT
#define __glewBinormal3dEXT glBinormal3dEXT
#define __glewBinormal3dvEXT glBinormal3dvEXT
#define __glewBinormal3fEXT glBinormal3fEXT
#define __glewBinormal3fvEXT glBinormal3fvEXT
#define __glewBinormal3iEXT glBinormal3iEXT
#define __glewBinormal3ivEXT glBinormal3ivEXT
#define __glewBinormal3sEXT glBinormal3sEXT
#define __glewBinormal3svEXT glBinormal3svEXT
#define __glewBinormalPointerEXT glBinormalPointerEXT
#define __glewBitmapxOES glBitmapxOES
#define __glewBlendBarrierKHR glBlendBarrierKHR
#define __glewBlendBarrierNV glBlendBarrierNV
#define __glewBlendColor glBlendColor
#define __glewBlendColorEXT glBlendColorEXT
#define __glewBlendColorxOES glBlendColorxOES
#define __glewBlendEquation glBlendEquation
#define __glewBlendEquationEXT glBlendEquationEXT
#define __glewBlendEquationIndexedAMD glBlendEquationIndexedAMD
#define __glewBlendEquationSeparate glBlendEquationSeparate
#define __glewBlendEquationSeparateEXT glBlendEquationSeparateEXT
#define __glewBlendEquationSeparateIndexedAMD glBlendEquationSeparateIndexedAMD
#define __glewBlendEquationSeparatei glBlendEquationSeparatei
#define __glewBlendEquationSeparateiARB glBlendEquationSeparateiARB
#define __glewBlendEquationi glBlendEquationi
#define __glewBlendEquationiARB glBlendEquationiARB
#define __glewBlendFuncIndexedAMD glBlendFuncIndexedAMD
#define __glewBlendFuncSeparate glBlendFuncSeparate
#define __glewBlendFuncSeparateEXT glBlendFuncSeparateEXT
#define __glewBlendFuncSeparateINGR glBlendFuncSeparateINGR
#define __glewBlendFuncSeparateIndexedAMD glBlendFuncSeparateIndexedAMD
#define __glewBlendFuncSeparatei glBlendFuncSeparatei
#define __glewBlendFuncSeparateiARB glBlendFuncSeparateiARB
#define __glewBlendFunci glBlendFunci
#define __glewBlendFunciARB glBlendFunciARB
#define __glewBlendParameteriNV glBlendParameteriNV
#define __glewBlitFramebuffer glBlitFramebuffer
#define __glewBlitFramebufferEXT glBlitFramebufferEXT
#define __glewBlitNamedFramebuffer glBlitNamedFramebuffer
#define __glewBufferAddressRangeNV glBufferAddressRangeNV
#define __glewBufferAttachMemoryNV glBufferAttachMemoryNV
#define __glewBufferData glBufferData
#define __glewBufferDataARB glBufferDataARB
#define __glewBufferPageCommitmentARB glBufferPageCommitmentARB
#define __glewBufferParameteriAPPLE glBufferParameteriAPPLE
#define __glewBufferStorage glBufferStorage
#define __glewBufferStorageExternalEXT glBufferStorageExternalEXT
#define __glewBufferStorageMemEXT glBufferStorageMemEXT
#define __glewBufferSubData glBufferSubData
#define __glewBufferSubDataARB glBufferSubDataARB
#define __glewCallCommandListNV glCallCommandListNV
#define __glewCheckFramebufferStatus glCheckFramebufferStatus
#define __glewCheckFramebufferStatusEXT glCheckFramebufferStatusEXT
#define __glewCheckNamedFramebufferStatus glCheckNamedFramebufferStatus
#define __glewCheckNamedFramebufferStatusEXT glCheckNamedFramebufferStatusEXT
#define __glewClampColor glClampColor
#define __glewClampColorARB glClampColorARB
#define __glewClearAccumxOES glClearAccumxOES
#define __glewClearBufferData glClearBufferData
#define __glewClearBufferSubData glClearBufferSubData
#define __glewClearBufferfi glClearBufferfi
#define __glewClearBufferfv glClearBufferfv
#define __glewClearBufferiv glClearBufferiv
#define __glewClearBufferuiv glClearBufferuiv
#define __glewClearColorIiEXT glClearColorIiEXT
#define __glewClearColorIuiEXT glClearColorIuiEXT
#define __glewClearColorxOES glClearColorxOES
#define __glewClearDepthdNV glClearDepthdNV
#define __glewClearDepthf glClearDepthf
#define __glewClearDepthfOES glClearDepthfOES
#define __glewClearDepthxOES glClearDepthxOES
#define __glewClearNamedBufferData glClearNamedBufferData
#define __glewClearNamedBufferDataEXT glClearNamedBufferDataEXT
#define __glewClearNamedBufferSubData glClearNamedBufferSubData
#define __glewClearNamedBufferSubDataEXT glClearNamedBufferSubDataEXT
#define __glewClearNamedFramebufferfi glClearNamedFramebufferfi
#define __glewClearNamedFramebufferfv glClearNamedFramebufferfv
#define __glewClearNamedFramebufferiv glClearNamedFramebufferiv
#define __glewClearNamedFramebufferuiv glClearNamedFramebufferuiv
#define __glewClearTexImage glClearTexImage
#define __glewClearTexSubImage glClearTexSubImage
#define __glewClientActiveTexture glClientActiveTexture
#define __glewClientActiveTextureARB glClientActiveTextureARB
#define __glewClientActiveVertexStreamATI glClientActiveVertexStreamATI
#define __glewClientAttribDefaultEXT glClientAttribDefaultEXT
#define __glewClientWaitSync glClientWaitSync
#define __glewClipControl glClipControl
#define __glewClipPlanefOES glClipPlanefOES
#define __glewClipPlanexOES glClipPlanexOES
#define __glewColor3fVertex3fSUN glColor3fVertex3fSUN
#define __glewColor3fVertex3fvSUN glColor3fVertex3fvSUN
#define __glewColor3hNV glColor3hNV
#define __glewColor3hvNV glColor3hvNV
#define __glewColor3xOES glColor3xOES
#define __glewColor3xvOES glColor3xvOES
#define __glewColor4fNormal3fVertex3fSUN glColor4fNormal3fVertex3fSUN
#define __glewColor4fNormal3fVertex3fvSUN glColor4fNormal3fVertex3fvSUN
#define __glewColor4hNV glColor4hNV
#define __glewColor4hvNV glColor4hvNV
#define __glewColor4ubVertex2fSUN glColor4ubVertex2fSUN
#define __glewColor4ubVertex2fvSUN glColor4ubVertex2fvSUN
#define __glewColor4ubVertex3fSUN glColor4ubVertex3fSUN
#define __glewColor4ubVertex3fvSUN glColor4ubVertex3fvSUN
#define __glewColor4xOES glColor4xOES
#define __glewColor4xvOES glColor4xvOES
#define __glewColorFormatNV glColorFormatNV
#define __glewColorFragmentOp1ATI glColorFragmentOp1ATI
#define __glewColorFragmentOp2ATI glColorFragmentOp2ATI
#define __glewColorFragmentOp3ATI glColorFragmentOp3ATI
#define __glewColorMaskIndexedEXT glColorMaskIndexedEXT
#define __glewColorMaski glColorMaski
#define __glewColorP3ui glColorP3ui
#define __glewColorP3uiv glColorP3uiv
#define __glewColorP4ui glColorP4ui
#define __glewColorP4uiv glColorP4uiv
#define __glewColorPointerEXT glColorPointerEXT
#define __glewColorPointerListIBM glColorPointerListIBM
#define __glewColorPointervINTEL glColorPointervINTEL
#define __glewColorSubTable glColorSubTable
#define __glewColorSubTableEXT glColorSubTableEXT
#define __glewColorTable glColorTable
#define __glewColorTableEXT glColorTableEXT
#define __glewColorTableParameterfv glColorTableParameterfv
#define __glewColorTableParameterfvSGI glColorTableParameterfvSGI
#define __glewColorTableParameteriv glColorTableParameteriv
#define __glewColorTableParameterivSGI glColorTableParameterivSGI
#define __glewColorTableSGI glColorTableSGI
#define __glewCombinerInputNV glCombinerInputNV
#define __glewCombinerOutputNV glCombinerOutputNV
#define __glewCombinerParameterfNV glCombinerParameterfNV
#define __glewCombinerParameterfvNV glCombinerParameterfvNV
#define __glewCombinerParameteriNV glCombinerParameteriNV
#define __glewCombinerParameterivNV glCombinerParameterivNV
#define __glewCombinerStageParameterfvNV glCombinerStageParameterfvNV
#define __glewCommandListSegmentsNV glCommandListSegmentsNV
#define __glewCompileCommandListNV glCompileCommandListNV
#define __glewCompileShader glCompileShader
#define __glewCompileShaderARB glCompileShaderARB
#define __glewCompileShaderIncludeARB glCompileShaderIncludeARB
#define __glewCompressedMultiTexImage1DEXT glCompressedMultiTexImage1DEXT
#define __glewCompressedMultiTexImage2DEXT glCompressedMultiTexImage2DEXT
#define __glewCompressedMultiTexImage3DEXT glCompressedMultiTexImage3DEXT
#define __glewCompressedMultiTexSubImage1DEXT glCompressedMultiTexSubImage1DEXT
#define __glewCompressedMultiTexSubImage2DEXT glCompressedMultiTexSubImage2DEXT
#define __glewCompressedMultiTexSubImage3DEXT glCompressedMultiTexSubImage3DEXT
#define __glewCompressedTexImage1D glCompressedTexImage1D
#define __glewCompressedTexImage1DARB glCompressedTexImage1DARB
#define __glewCompressedTexImage2D glCompressedTexImage2D
#define __glewCompressedTexImage2DARB glCompressedTexImage2DARB
#define __glewCompressedTexImage3D glCompressedTexImage3D
#define __glewCompressedTexImage3DARB glCompressedTexImage3DARB
#define __glewCompressedTexSubImage1D glCompressedTexSubImage1D
#define __glewCompressedTexSubImage1DARB glCompressedTexSubImage1DARB
#define __glewCompressedTexSubImage2D glCompressedTexSubImage2D
#define __glewCompressedTexSubImage2DARB glCompressedTexSubImage2DARB
#define __glewCompressedTexSubImage3D glCompressedTexSubImage3D
#define __glewCompressedTexSubImage3DARB glCompressedTexSubImage3DARB
#define __glewCompressedTextureImage1DEXT glCompressedTextureImage1DEXT
#define __glewCompressedTextureImage2DEXT glCompressedTextureImage2DEXT
#define __glewCompressedTextureImage3DEXT glCompressedTextureImage3DEXT
#define __glewCompressedTextureSubImage1D glCompressedTextureSubImage1D
#define __glewCompressedTextureSubImage1DEXT glCompressedTextureSubImage1DEXT
#define __glewCompressedTextureSubImage2D glCompressedTextureSubImage2D
#define __glewCompressedTextureSubImage2DEXT glCompressedTextureSubImage2DEXT
#define __glewCompressedTextureSubImage3D glCompressedTextureSubImage3D
#define __glewCompressedTextureSubImage3DEXT glCompressedTextureSubImage3DEXT
#define __glewConservativeRasterParameterfNV glConservativeRasterParameterfNV
#define __glewConservativeRasterParameteriNV glConservativeRasterParameteriNV
#define __glewConvolutionFilter1D glConvolutionFilter1D
#define __glewConvolutionFilter1DEXT glConvolutionFilter1DEXT
#define __glewConvolutionFilter2D glConvolutionFilter2D
#define __glewConvolutionFilter2DEXT glConvolutionFilter2DEXT
#define __glewConvolutionParameterf glConvolutionParameterf
#define __glewConvolutionParameterfEXT glConvolutionParameterfEXT
#define __glewConvolutionParameterfv glConvolutionParameterfv
#define __glewConvolutionParameterfvEXT glConvolutionParameterfvEXT
#define __glewConvolutionParameteri glConvolutionParameteri
#define __glewConvolutionParameteriEXT glConvolutionParameteriEXT
#define __glewConvolutionParameteriv glConvolutionParameteriv
#define __glewConvolutionParameterivEXT glConvolutionParameterivEXT
#define __glewConvolutionParameterxOES glConvolutionParameterxOES
#define __glewConvolutionParameterxvOES glConvolutionParameterxvOES
#define __glewCopyBufferSubData glCopyBufferSubData
#define __glewCopyColorSubTable glCopyColorSubTable
#define __glewCopyColorSubTableEXT glCopyColorSubTableEXT
#define __glewCopyColorTable glCopyColorTable
#define __glewCopyColorTableSGI glCopyColorTableSGI
#define __glewCopyConvolutionFilter1D glCopyConvolutionFilter1D
#define __glewCopyConvolutionFilter1DEXT glCopyConvolutionFilter1DEXT
#define __glewCopyConvolutionFilter2D glCopyConvolutionFilter2D
#define __glewCopyConvolutionFilter2DEXT glCopyConvolutionFilter2DEXT
#define __glewCopyImageSubData glCopyImageSubData
#define __glewCopyImageSubDataNV glCopyImageSubDataNV
#define __glewCopyMultiTexImage1DEXT glCopyMultiTexImage1DEXT
#define __glewCopyMultiTexImage2DEXT glCopyMultiTexImage2DEXT
#define __glewCopyMultiTexSubImage1DEXT glCopyMultiTexSubImage1DEXT
#define __glewCopyMultiTexSubImage2DEXT glCopyMultiTexSubImage2DEXT
#define __glewCopyMultiTexSubImage3DEXT glCopyMultiTexSubImage3DEXT
#define __glewCopyNamedBufferSubData glCopyNamedBufferSubData
#define __glewCopyPathNV glCopyPathNV
#define __glewCopyTexImage1DEXT glCopyTexImage1DEXT
#define __glewCopyTexImage2DEXT glCopyTexImage2DEXT
#define __glewCopyTexSubImage1DEXT glCopyTexSubImage1DEXT
#define __glewCopyTexSubImage2DEXT glCopyTexSubImage2DEXT
#define __glewCopyTexSubImage3D glCopyTexSubImage3D
#define __glewCopyTexSubImage3DEXT glCopyTexSubImage3DEXT
#define __glewCopyTextureImage1DEXT glCopyTextureImage1DEXT
#define __glewCopyTextureImage2DEXT glCopyTextureImage2DEXT
#define __glewCopyTextureSubImage1D glCopyTextureSubImage1D
#define __glewCopyTextureSubImage1DEXT glCopyTextureSubImage1DEXT
#define __glewCopyTextureSubImage2D glCopyTextureSubImage2D
#define __glewCopyTextureSubImage2DEXT glCopyTextureSubImage2DEXT
#define __glewCopyTextureSubImage3D glCopyTextureSubImage3D
#define __glewCopyTextureSubImage3DEXT glCopyTextureSubImage3DEXT
#define __glewCoverFillPathInstancedNV glCoverFillPathInstancedNV
#define __glewCoverFillPathNV glCoverFillPathNV
#define __glewCoverStrokePathInstancedNV glCoverStrokePathInstancedNV
#define __glewCoverStrokePathNV glCoverStrokePathNV
#define __glewCoverageModulationNV glCoverageModulationNV
#define __glewCoverageModulationTableNV glCoverageModulationTableNV
#define __glewCreateBuffers glCreateBuffers
#define __glewCreateCommandListsNV glCreateCommandListsNV
#define __glewCreateFramebuffers glCreateFramebuffers
#define __glewCreateMemoryObjectsEXT glCreateMemoryObjectsEXT
#define __glewCreatePerfQueryINTEL glCreatePerfQueryINTEL
#define __glewCreateProgram glCreateProgram
#define __glewCreateProgramObjectARB glCreateProgramObjectARB
#define __glewCreateProgramPipelines glCreateProgramPipelines
#define __glewCreateQueries glCreateQueries
#define __glewCreateRenderbuffers glCreateRenderbuffers
#define __glewCreateSamplers glCreateSamplers
#define __glewCreateShader glCreateShader
#define __glewCreateShaderObjectARB glCreateShaderObjectARB
#define __glewCreateShaderProgramEXT glCreateShaderProgramEXT
#define __glewCreateShaderProgramv glCreateShaderProgramv
#define __glewCreateStatesNV glCreateStatesNV
#define __glewCreateSyncFromCLeventARB glCreateSyncFromCLeventARB
#define __glewCreateTextures glCreateTextures
#define __glewCreateTransformFeedbacks glCreateTransformFeedbacks
#define __glewCreateVertexArrays glCreateVertexArrays
#define __glewCullParameterdvEXT glCullParameterdvEXT
#define __glewCullParameterfvEXT glCullParameterfvEXT
#define __glewCurrentPaletteMatrixARB glCurrentPaletteMatrixARB
#define __glewDebugMessageCallback glDebugMessageCallback
#define __glewDebugMessageCallbackAMD glDebugMessageCallbackAMD
#define __glewDebugMessageCallbackARB glDebugMessageCallbackARB
#define __glewDebugMessageControl glDebugMessageControl
#define __glewDebugMessageControlARB glDebugMessageControlARB
#define __glewDebugMessageEnableAMD glDebugMessageEnableAMD
#define __glewDebugMessageInsert glDebugMessageInsert
#define __glewDebugMessageInsertAMD glDebugMessageInsertAMD
#define __glewDebugMessageInsertARB glDebugMessageInsertARB
#define __glewDeformSGIX glDeformSGIX
#define __glewDeformationMap3dSGIX glDeformationMap3dSGIX
#define __glewDeformationMap3fSGIX glDeformationMap3fSGIX
#define __glewDeleteAsyncMarkersSGIX glDeleteAsyncMarkersSGIX
#define __glewDeleteBuffers glDeleteBuffers
#define __glewDeleteBuffersARB glDeleteBuffersARB
#define __glewDeleteCommandListsNV glDeleteCommandListsNV
#define __glewDeleteFencesAPPLE glDeleteFencesAPPLE
#define __glewDeleteFencesNV glDeleteFencesNV
#define __glewDeleteFragmentShaderATI glDeleteFragmentShaderATI
#define __glewDeleteFramebuffers glDeleteFramebuffers
#define __glewDeleteFramebuffersEXT glDeleteFramebuffersEXT
#define __glewDeleteMemoryObjectsEXT glDeleteMemoryObjectsEXT
#define __glewDeleteNamedStringARB glDeleteNamedStringARB
#define __glewDeleteNamesAMD glDeleteNamesAMD
#define __glewDeleteObjectARB glDeleteObjectARB
#define __glewDeleteOcclusionQueriesNV glDeleteOcclusionQueriesNV
#define __glewDeletePathsNV glDeletePathsNV
#define __glewDeletePerfMonitorsAMD glDeletePerfMonitorsAMD
#define __glewDeletePerfQueryINTEL glDeletePerfQueryINTEL
#define __glewDeleteProgram glDeleteProgram
#define __glewDeleteProgramPipelines glDeleteProgramPipelines
#define __glewDeleteProgramsARB glDeleteProgramsARB
#define __glewDeleteProgramsNV glDeleteProgramsNV
#define __glewDeleteQueries glDeleteQueries
#define __glewDeleteQueriesARB glDeleteQueriesARB
#define __glewDeleteQueryResourceTagNV glDeleteQueryResourceTagNV
#define __glewDeleteRenderbuffers glDeleteRenderbuffers
#define __glewDeleteRenderbuffersEXT glDeleteRenderbuffersEXT
#define __glewDeleteSamplers glDeleteSamplers
#define __glewDeleteSemaphoresEXT glDeleteSemaphoresEXT
#define __glewDeleteShader glDeleteShader
#define __glewDeleteStatesNV glDeleteStatesNV
#define __glewDeleteSync glDeleteSync
#define __glewDeleteTexturesEXT glDeleteTexturesEXT
#define __glewDeleteTransformFeedbacks glDeleteTransformFeedbacks
#define __glewDeleteTransformFeedbacksNV glDeleteTransformFeedbacksNV
#define __glewDeleteVertexArrays glDeleteVertexArrays
#define __glewDeleteVertexArraysAPPLE glDeleteVertexArraysAPPLE
#define __glewDeleteVertexShaderEXT glDeleteVertexShaderEXT
#define __glewDepthBoundsEXT glDepthBoundsEXT
#define __glewDepthBoundsdNV glDepthBoundsdNV
#define __glewDepthRangeArrayv glDepthRangeArrayv
#define __glewDepthRangeIndexed glDepthRangeIndexed
#define __glewDepthRangedNV glDepthRangedNV
#define __glewDepthRangef glDepthRangef
#define __glewDepthRangefOES glDepthRangefOES
#define __glewDepthRangexOES glDepthRangexOES
#define __glewDetachObjectARB glDetachObjectARB
#define __glewDetachShader glDetachShader
#define __glewDetailTexFuncSGIS glDetailTexFuncSGIS
#define __glewDisableClientStateIndexedEXT glDisableClientStateIndexedEXT
#define __glewDisableClientStateiEXT glDisableClientStateiEXT
#define __glewDisableIndexedEXT glDisableIndexedEXT
#define __glewDisableVariantClientStateEXT glDisableVariantClientStateEXT
#define __glewDisableVertexArrayAttrib glDisableVertexArrayAttrib
#define __glewDisableVertexArrayAttribEXT glDisableVertexArrayAttribEXT
#define __glewDisableVertexArrayEXT glDisableVertexArrayEXT
#define __glewDisableVertexAttribAPPLE glDisableVertexAttribAPPLE
#define __glewDisableVertexAttribArray glDisableVertexAttribArray
#define __glewDisableVertexAttribArrayARB glDisableVertexAttribArrayARB
#define __glewDisablei glDisablei
#define __glewDispatchCompute glDispatchCompute
#define __glewDispatchComputeGroupSizeARB glDispatchComputeGroupSizeARB
#define __glewDispatchComputeIndirect glDispatchComputeIndirect
#define __glewDrawArraysEXT glDrawArraysEXT
#define __glewDrawArraysIndirect glDrawArraysIndirect
#define __glewDrawArraysInstanced glDrawArraysInstanced
#define __glewDrawArraysInstancedARB glDrawArraysInstancedARB
#define __glewDrawArraysInstancedBaseInstance glDrawArraysInstancedBaseInstance
#define __glewDrawArraysInstancedEXT glDrawArraysInstancedEXT
#define __glewDrawBuffers glDrawBuffers
#define __glewDrawBuffersARB glDrawBuffersARB
#define __glewDrawBuffersATI glDrawBuffersATI
#define __glewDrawCommandsAddressNV glDrawCommandsAddressNV
#define __glewDrawCommandsNV glDrawCommandsNV
#define __glewDrawCommandsStatesAddressNV glDrawCommandsStatesAddressNV
#define __glewDrawCommandsStatesNV glDrawCommandsStatesNV
#define __glewDrawElementArrayAPPLE glDrawElementArrayAPPLE
#define __glewDrawElementArrayATI glDrawElementArrayATI
#define __glewDrawElementsBaseVertex glDrawElementsBaseVertex
#define __glewDrawElementsIndirect glDrawElementsIndirect
#define __glewDrawElementsInstanced glDrawElementsInstanced
#define __glewDrawElementsInstancedARB glDrawElementsInstancedARB
#define __glewDrawElementsInstancedBaseInstance glDrawElementsInstancedBaseInstance
#define __glewDrawElementsInstancedBaseVertex glDrawElementsInstancedBaseVertex
#define __glewDrawElementsInstancedBaseVertexBaseInstance glDrawElementsInstancedBaseVertexBaseInstance
#define __glewDrawElementsInstancedEXT glDrawElementsInstancedEXT
#define __glewDrawMeshArraysSUN glDrawMeshArraysSUN
#define __glewDrawMeshTasksIndirectNV glDrawMeshTasksIndirectNV
#define __glewDrawMeshTasksNV glDrawMeshTasksNV
#define __glewDrawRangeElementArrayAPPLE glDrawRangeElementArrayAPPLE
#define __glewDrawRangeElementArrayATI glDrawRangeElementArrayATI
#define __glewDrawRangeElements glDrawRangeElements
#define __glewDrawRangeElementsBaseVertex glDrawRangeElementsBaseVertex
#define __glewDrawRangeElementsEXT glDrawRangeElementsEXT
#define __glewDrawTextureNV glDrawTextureNV
#define __glewDrawTransformFeedback glDrawTransformFeedback
#define __glewDrawTransformFeedbackInstanced glDrawTransformFeedbackInstanced
#define __glewDrawTransformFeedbackNV glDrawTransformFeedbackNV
#define __glewDrawTransformFeedbackStream glDrawTransformFeedbackStream
#define __glewDrawTransformFeedbackStreamInstanced glDrawTransformFeedbackStreamInstanced
#define __glewDrawVkImageNV glDrawVkImageNV
#define __glewEGLImageTargetTexStorageEXT glEGLImageTargetTexStorageEXT
#define __glewEGLImageTargetTextureStorageEXT glEGLImageTargetTextureStorageEXT
#define __glewEdgeFlagFormatNV glEdgeFlagFormatNV
#define __glewEdgeFlagPointerEXT glEdgeFlagPointerEXT
#define __glewEdgeFlagPointerListIBM glEdgeFlagPointerListIBM
#define __glewElementPointerAPPLE glElementPointerAPPLE
#define __glewElementPointerATI glElementPointerATI
#define __glewEnableClientStateIndexedEXT glEnableClientStateIndexedEXT
#define __glewEnableClientStateiEXT glEnableClientStateiEXT
#define __glewEnableIndexedEXT glEnableIndexedEXT
#define __glewEnableVariantClientStateEXT glEnableVariantClientStateEXT
#define __glewEnableVertexArrayAttrib glEnableVertexArrayAttrib
#define __glewEnableVertexArrayAttribEXT glEnableVertexArrayAttribEXT
#define __glewEnableVertexArrayEXT glEnableVertexArrayEXT
#define __glewEnableVertexAttribAPPLE glEnableVertexAttribAPPLE
#define __glewEnableVertexAttribArray glEnableVertexAttribArray
#define __glewEnableVertexAttribArrayARB glEnableVertexAttribArrayARB
#define __glewEnablei glEnablei
#define __glewEndConditionalRender glEndConditionalRender
#define __glewEndConditionalRenderNV glEndConditionalRenderNV
#define __glewEndConditionalRenderNVX glEndConditionalRenderNVX
#define __glewEndFragmentShaderATI glEndFragmentShaderATI
#define __glewEndOcclusionQueryNV glEndOcclusionQueryNV
#define __glewEndPerfMonitorAMD glEndPerfMonitorAMD
#define __glewEndPerfQueryINTEL glEndPerfQueryINTEL
#define __glewEndQuery glEndQuery
#define __glewEndQueryARB glEndQueryARB
#define __glewEndQueryIndexed glEndQueryIndexed
#define __glewEndTransformFeedback glEndTransformFeedback
#define __glewEndTransformFeedbackEXT glEndTransformFeedbackEXT
#define __glewEndTransformFeedbackNV glEndTransformFeedbackNV
#define __glewEndVertexShaderEXT glEndVertexShaderEXT
#define __glewEndVideoCaptureNV glEndVideoCaptureNV
#define __glewEvalCoord1xOES glEvalCoord1xOES
#define __glewEvalCoord1xvOES glEvalCoord1xvOES
#define __glewEvalCoord2xOES glEvalCoord2xOES
#define __glewEvalCoord2xvOES glEvalCoord2xvOES
#define __glewEvalMapsNV glEvalMapsNV
#define __glewEvaluateDepthValuesARB glEvaluateDepthValuesARB
#define __glewExecuteProgramNV glExecuteProgramNV
#define __glewExtractComponentEXT glExtractComponentEXT
#define __glewFeedbackBufferxOES glFeedbackBufferxOES
#define __glewFenceSync glFenceSync
#define __glewFinalCombinerInputNV glFinalCombinerInputNV
#define __glewFinishAsyncSGIX glFinishAsyncSGIX
#define __glewFinishFenceAPPLE glFinishFenceAPPLE
#define __glewFinishFenceNV glFinishFenceNV
#define __glewFinishObjectAPPLE glFinishObjectAPPLE
#define __glewFinishTextureSUNX glFinishTextureSUNX
#define __glewFlushMappedBufferRange glFlushMappedBufferRange
#define __glewFlushMappedBufferRangeAPPLE glFlushMappedBufferRangeAPPLE
#define __glewFlushMappedNamedBufferRange glFlushMappedNamedBufferRange
#define __glewFlushMappedNamedBufferRangeEXT glFlushMappedNamedBufferRangeEXT
#define __glewFlushPixelDataRangeNV glFlushPixelDataRangeNV
#define __glewFlushRasterSGIX glFlushRasterSGIX
#define __glewFlushStaticDataIBM glFlushStaticDataIBM
#define __glewFlushVertexArrayRangeAPPLE glFlushVertexArrayRangeAPPLE
#define __glewFlushVertexArrayRangeNV glFlushVertexArrayRangeNV
#define __glewFogCoordFormatNV glFogCoordFormatNV
#define __glewFogCoordPointer glFogCoordPointer
#define __glewFogCoordPointerEXT glFogCoordPointerEXT
#define __glewFogCoordPointerListIBM glFogCoordPointerListIBM
#define __glewFogCoordd glFogCoordd
#define __glewFogCoorddEXT glFogCoorddEXT
#define __glewFogCoorddv glFogCoorddv
#define __glewFogCoorddvEXT glFogCoorddvEXT
#define __glewFogCoordf glFogCoordf
#define __glewFogCoordfEXT glFogCoordfEXT
#define __glewFogCoordfv glFogCoordfv
#define __glewFogCoordfvEXT glFogCoordfvEXT
#define __glewFogCoordhNV glFogCoordhNV
#define __glewFogCoordhvNV glFogCoordhvNV
#define __glewFogFuncSGIS glFogFuncSGIS
#define __glewFogxOES glFogxOES
#define __glewFogxvOES glFogxvOES
#define __glewFragmentColorMaterialSGIX glFragmentColorMaterialSGIX
#define __glewFragmentCoverageColorNV glFragmentCoverageColorNV
#define __glewFragmentLightModelfSGIX glFragmentLightModelfSGIX
#define __glewFragmentLightModelfvSGIX glFragmentLightModelfvSGIX
#define __glewFragmentLightModeliSGIX glFragmentLightModeliSGIX
#define __glewFragmentLightModelivSGIX glFragmentLightModelivSGIX
#define __glewFragmentLightfSGIX glFragmentLightfSGIX
#define __glewFragmentLightfvSGIX glFragmentLightfvSGIX
#define __glewFragmentLightiSGIX glFragmentLightiSGIX
#define __glewFragmentLightivSGIX glFragmentLightivSGIX
#define __glewFragmentMaterialfSGIX glFragmentMaterialfSGIX
#define __glewFragmentMaterialfvSGIX glFragmentMaterialfvSGIX
#define __glewFragmentMaterialiSGIX glFragmentMaterialiSGIX
#define __glewFragmentMaterialivSGIX glFragmentMaterialivSGIX
#define __glewFrameTerminatorGREMEDY glFrameTerminatorGREMEDY
#define __glewFrameZoomSGIX glFrameZoomSGIX
#define __glewFramebufferDrawBufferEXT glFramebufferDrawBufferEXT
#define __glewFramebufferDrawBuffersEXT glFramebufferDrawBuffersEXT
#define __glewFramebufferFetchBarrierEXT glFramebufferFetchBarrierEXT
#define __glewFramebufferParameteri glFramebufferParameteri
#define __glewFramebufferReadBufferEXT glFramebufferReadBufferEXT
#define __glewFramebufferRenderbuffer glFramebufferRenderbuffer
#define __glewFramebufferRenderbufferEXT glFramebufferRenderbufferEXT
#define __glewFramebufferSampleLocationsfvARB glFramebufferSampleLocationsfvARB
#define __glewFramebufferSampleLocationsfvNV glFramebufferSampleLocationsfvNV
#define __glewFramebufferSamplePositionsfvAMD glFramebufferSamplePositionsfvAMD
#define __glewFramebufferTexture glFramebufferTexture
#define __glewFramebufferTexture1D glFramebufferTexture1D
#define __glewFramebufferTexture1DEXT glFramebufferTexture1DEXT
#define __glewFramebufferTexture2D glFramebufferTexture2D
#define __glewFramebufferTexture2DEXT glFramebufferTexture2DEXT
#define __glewFramebufferTexture3D glFramebufferTexture3D
#define __glewFramebufferTexture3DEXT glFramebufferTexture3DEXT
#define __glewFramebufferTextureARB glFramebufferTextureARB
#define __glewFramebufferTextureEXT glFramebufferTextureEXT
#define __glewFramebufferTextureFaceARB glFramebufferTextureFaceARB
#define __glewFramebufferTextureFaceEXT glFramebufferTextureFaceEXT
#define __glewFramebufferTextureLayer glFramebufferTextureLayer
#define __glewFramebufferTextureLayerARB glFramebufferTextureLayerARB
#define __glewFramebufferTextureLayerEXT glFramebufferTextureLayerEXT
#define __glewFramebufferTextureMultiviewOVR glFramebufferTextureMultiviewOVR
#define __glewFreeObjectBufferATI glFreeObjectBufferATI
#define __glewFrustumfOES glFrustumfOES
#define __glewFrustumxOES glFrustumxOES
#define __glewGenAsyncMarkersSGIX glGenAsyncMarkersSGIX
#define __glewGenBuffers glGenBuffers
#define __glewGenBuffersARB glGenBuffersARB
#define __glewGenFencesAPPLE glGenFencesAPPLE
#define __glewGenFencesNV glGenFencesNV
#define __glewGenFragmentShadersATI glGenFragmentShadersATI
#define __glewGenFramebuffers glGenFramebuffers
#define __glewGenFramebuffersEXT glGenFramebuffersEXT
#define __glewGenNamesAMD glGenNamesAMD
#define __glewGenOcclusionQueriesNV glGenOcclusionQueriesNV
#define __glewGenPathsNV glGenPathsNV
#define __glewGenPerfMonitorsAMD glGenPerfMonitorsAMD
#define __glewGenProgramPipelines glGenProgramPipelines
#define __glewGenProgramsARB glGenProgramsARB
#define __glewGenProgramsNV glGenProgramsNV
#define __glewGenQueries glGenQueries
#define __glewGenQueriesARB glGenQueriesARB
#define __glewGenQueryResourceTagNV glGenQueryResourceTagNV
#define __glewGenRenderbuffers glGenRenderbuffers
#define __glewGenRenderbuffersEXT glGenRenderbuffersEXT
#define __glewGenSamplers glGenSamplers
#define __glewGenSemaphoresEXT glGenSemaphoresEXT
#define __glewGenSymbolsEXT glGenSymbolsEXT
#define __glewGenTexturesEXT glGenTexturesEXT
#define __glewGenTransformFeedbacks glGenTransformFeedbacks
#define __glewGenTransformFeedbacksNV glGenTransformFeedbacksNV
#define __glewGenVertexArrays glGenVertexArrays
#define __glewGenVertexArraysAPPLE glGenVertexArraysAPPLE
#define __glewGenVertexShadersEXT glGenVertexShadersEXT
#define __glewGenerateMipmap glGenerateMipmap
#define __glewGenerateMipmapEXT glGenerateMipmapEXT
#define __glewGenerateMultiTexMipmapEXT glGenerateMultiTexMipmapEXT
#define __glewGenerateTextureMipmap glGenerateTextureMipmap
#define __glewGenerateTextureMipmapEXT glGenerateTextureMipmapEXT
#define __glewGetActiveAtomicCounterBufferiv glGetActiveAtomicCounterBufferiv
#define __glewGetActiveAttrib glGetActiveAttrib
#define __glewGetActiveAttribARB glGetActiveAttribARB
#define __glewGetActiveSubroutineName glGetActiveSubroutineName
#define __glewGetActiveSubroutineUniformName glGetActiveSubroutineUniformName
#define __glewGetActiveSubroutineUniformiv glGetActiveSubroutineUniformiv
#define __glewGetActiveUniform glGetActiveUniform
#define __glewGetActiveUniformARB glGetActiveUniformARB
#define __glewGetActiveUniformBlockName glGetActiveUniformBlockName
#define __glewGetActiveUniformBlockiv glGetActiveUniformBlockiv
#define __glewGetActiveUniformName glGetActiveUniformName
#define __glewGetActiveUniformsiv glGetActiveUniformsiv
#define __glewGetActiveVaryingNV glGetActiveVaryingNV
#define __glewGetArrayObjectfvATI glGetArrayObjectfvATI
#define __glewGetArrayObjectivATI glGetArrayObjectivATI
#define __glewGetAttachedObjectsARB glGetAttachedObjectsARB
#define __glewGetAttachedShaders glGetAttachedShaders
#define __glewGetAttribLocation glGetAttribLocation
#define __glewGetAttribLocationARB glGetAttribLocationARB
#define __glewGetBooleanIndexedvEXT glGetBooleanIndexedvEXT
#define __glewGetBooleani_v glGetBooleani_v
#define __glewGetBufferParameteri64v glGetBufferParameteri64v
#define __glewGetBufferParameteriv glGetBufferParameteriv
#define __glewGetBufferParameterivARB glGetBufferParameterivARB
#define __glewGetBufferParameterui64vNV glGetBufferParameterui64vNV
#define __glewGetBufferPointerv glGetBufferPointerv
#define __glewGetBufferPointervARB glGetBufferPointervARB
#define __glewGetBufferSubData glGetBufferSubData
#define __glewGetBufferSubDataARB glGetBufferSubDataARB
#define __glewGetClipPlanefOES glGetClipPlanefOES
#define __glewGetClipPlanexOES glGetClipPlanexOES
#define __glewGetColorTable glGetColorTable
#define __glewGetColorTableEXT glGetColorTableEXT
#define __glewGetColorTableParameterfv glGetColorTableParameterfv
#define __glewGetColorTableParameterfvEXT glGetColorTableParameterfvEXT
#define __glewGetColorTableParameterfvSGI glGetColorTableParameterfvSGI
#define __glewGetColorTableParameteriv glGetColorTableParameteriv
#define __glewGetColorTableParameterivEXT glGetColorTableParameterivEXT
#define __glewGetColorTableParameterivSGI glGetColorTableParameterivSGI
#define __glewGetColorTableSGI glGetColorTableSGI
#define __glewGetCombinerInputParameterfvNV glGetCombinerInputParameterfvNV
#define __glewGetCombinerInputParameterivNV glGetCombinerInputParameterivNV
#define __glewGetCombinerOutputParameterfvNV glGetCombinerOutputParameterfvNV
#define __glewGetCombinerOutputParameterivNV glGetCombinerOutputParameterivNV
#define __glewGetCombinerStageParameterfvNV glGetCombinerStageParameterfvNV
#define __glewGetCommandHeaderNV glGetCommandHeaderNV
#define __glewGetCompressedMultiTexImageEXT glGetCompressedMultiTexImageEXT
#define __glewGetCompressedTexImage glGetCompressedTexImage
#define __glewGetCompressedTexImageARB glGetCompressedTexImageARB
#define __glewGetCompressedTextureImage glGetCompressedTextureImage
#define __glewGetCompressedTextureImageEXT glGetCompressedTextureImageEXT
#define __glewGetCompressedTextureSubImage glGetCompressedTextureSubImage
#define __glewGetConvolutionFilter glGetConvolutionFilter
#define __glewGetConvolutionFilterEXT glGetConvolutionFilterEXT
#define __glewGetConvolutionParameterfv glGetConvolutionParameterfv
#define __glewGetConvolutionParameterfvEXT glGetConvolutionParameterfvEXT
#define __glewGetConvolutionParameteriv glGetConvolutionParameteriv
#define __glewGetConvolutionParameterivEXT glGetConvolutionParameterivEXT
#define __glewGetConvolutionParameterxvOES glGetConvolutionParameterxvOES
#define __glewGetCoverageModulationTableNV glGetCoverageModulationTableNV
#define __glewGetDebugMessageLog glGetDebugMessageLog
#define __glewGetDebugMessageLogAMD glGetDebugMessageLogAMD
#define __glewGetDebugMessageLogARB glGetDebugMessageLogARB
#define __glewGetDetailTexFuncSGIS glGetDetailTexFuncSGIS
#define __glewGetDoubleIndexedvEXT glGetDoubleIndexedvEXT
#define __glewGetDoublei_v glGetDoublei_v
#define __glewGetDoublei_vEXT glGetDoublei_vEXT
#define __glewGetFenceivNV glGetFenceivNV
#define __glewGetFinalCombinerInputParameterfvNV glGetFinalCombinerInputParameterfvNV
#define __glewGetFinalCombinerInputParameterivNV glGetFinalCombinerInputParameterivNV
#define __glewGetFirstPerfQueryIdINTEL glGetFirstPerfQueryIdINTEL
#define __glewGetFixedvOES glGetFixedvOES
#define __glewGetFloatIndexedvEXT glGetFloatIndexedvEXT
#define __glewGetFloati_v glGetFloati_v
#define __glewGetFloati_vEXT glGetFloati_vEXT
#define __glewGetFogFuncSGIS glGetFogFuncSGIS
#define __glewGetFragDataIndex glGetFragDataIndex
#define __glewGetFragDataLocation glGetFragDataLocation
#define __glewGetFragDataLocationEXT glGetFragDataLocationEXT
#define __glewGetFragmentLightfvSGIX glGetFragmentLightfvSGIX
#define __glewGetFragmentLightivSGIX glGetFragmentLightivSGIX
#define __glewGetFragmentMaterialfvSGIX glGetFragmentMaterialfvSGIX
#define __glewGetFragmentMaterialivSGIX glGetFragmentMaterialivSGIX
#define __glewGetFramebufferAttachmentParameteriv glGetFramebufferAttachmentParameteriv
#define __glewGetFramebufferAttachmentParameterivEXT glGetFramebufferAttachmentParameterivEXT
#define __glewGetFramebufferParameterfvAMD glGetFramebufferParameterfvAMD
#define __glewGetFramebufferParameteriv glGetFramebufferParameteriv
#define __glewGetFramebufferParameterivEXT glGetFramebufferParameterivEXT
#define __glewGetGraphicsResetStatus glGetGraphicsResetStatus
#define __glewGetGraphicsResetStatusARB glGetGraphicsResetStatusARB
#define __glewGetHandleARB glGetHandleARB
#define __glewGetHistogram glGetHistogram
#define __glewGetHistogramEXT glGetHistogramEXT
#define __glewGetHistogramParameterfv glGetHistogramParameterfv
#define __glewGetHistogramParameterfvEXT glGetHistogramParameterfvEXT
#define __glewGetHistogramParameteriv glGetHistogramParameteriv
#define __glewGetHistogramParameterivEXT glGetHistogramParameterivEXT
#define __glewGetHistogramParameterxvOES glGetHistogramParameterxvOES
#define __glewGetImageHandleARB glGetImageHandleARB
#define __glewGetImageHandleNV glGetImageHandleNV
#define __glewGetImageTransformParameterfvHP glGetImageTransformParameterfvHP
#define __glewGetImageTransformParameterivHP glGetImageTransformParameterivHP
#define __glewGetInfoLogARB glGetInfoLogARB
#define __glewGetInstrumentsSGIX glGetInstrumentsSGIX
#define __glewGetInteger64i_v glGetInteger64i_v
#define __glewGetInteger64v glGetInteger64v
#define __glewGetIntegerIndexedvEXT glGetIntegerIndexedvEXT
#define __glewGetIntegeri_v glGetIntegeri_v
#define __glewGetIntegerui64i_vNV glGetIntegerui64i_vNV
#define __glewGetIntegerui64vNV glGetIntegerui64vNV
#define __glewGetInternalformatSampleivNV glGetInternalformatSampleivNV
#define __glewGetInternalformati64v glGetInternalformati64v
#define __glewGetInternalformativ glGetInternalformativ
#define __glewGetInvariantBooleanvEXT glGetInvariantBooleanvEXT
#define __glewGetInvariantFloatvEXT glGetInvariantFloatvEXT
#define __glewGetInvariantIntegervEXT glGetInvariantIntegervEXT
#define __glewGetLightxOES glGetLightxOES
#define __glewGetListParameterfvSGIX glGetListParameterfvSGIX
#define __glewGetListParameterivSGIX glGetListParameterivSGIX
#define __glewGetLocalConstantBooleanvEXT glGetLocalConstantBooleanvEXT
#define __glewGetLocalConstantFloatvEXT glGetLocalConstantFloatvEXT
#define __glewGetLocalConstantIntegervEXT glGetLocalConstantIntegervEXT
#define __glewGetMapAttribParameterfvNV glGetMapAttribParameterfvNV
#define __glewGetMapAttribParameterivNV glGetMapAttribParameterivNV
#define __glewGetMapControlPointsNV glGetMapControlPointsNV
#define __glewGetMapParameterfvNV glGetMapParameterfvNV
#define __glewGetMapParameterivNV glGetMapParameterivNV
#define __glewGetMapxvOES glGetMapxvOES
#define __glewGetMaterialxOES glGetMaterialxOES
#define __glewGetMemoryObjectDetachedResourcesuivNV glGetMemoryObjectDetachedResourcesuivNV
#define __glewGetMemoryObjectParameterivEXT glGetMemoryObjectParameterivEXT
#define __glewGetMinmax glGetMinmax
#define __glewGetMinmaxEXT glGetMinmaxEXT
#define __glewGetMinmaxParameterfv glGetMinmaxParameterfv
#define __glewGetMinmaxParameterfvEXT glGetMinmaxParameterfvEXT
#define __glewGetMinmaxParameteriv glGetMinmaxParameteriv
#define __glewGetMinmaxParameterivEXT glGetMinmaxParameterivEXT
#define __glewGetMultiTexEnvfvEXT glGetMultiTexEnvfvEXT
#define __glewGetMultiTexEnvivEXT glGetMultiTexEnvivEXT
#define __glewGetMultiTexGendvEXT glGetMultiTexGendvEXT
#define __glewGetMultiTexGenfvEXT glGetMultiTexGenfvEXT
#define __glewGetMultiTexGenivEXT glGetMultiTexGenivEXT
#define __glewGetMultiTexImageEXT glGetMultiTexImageEXT
#define __glewGetMultiTexLevelParameterfvEXT glGetMultiTexLevelParameterfvEXT
#define __glewGetMultiTexLevelParameterivEXT glGetMultiTexLevelParameterivEXT
#define __glewGetMultiTexParameterIivEXT glGetMultiTexParameterIivEXT
#define __glewGetMultiTexParameterIuivEXT glGetMultiTexParameterIuivEXT
#define __glewGetMultiTexParameterfvEXT glGetMultiTexParameterfvEXT
#define __glewGetMultiTexParameterivEXT glGetMultiTexParameterivEXT
#define __glewGetMultisamplefv glGetMultisamplefv
#define __glewGetMultisamplefvNV glGetMultisamplefvNV
#define __glewGetNamedBufferParameteri64v glGetNamedBufferParameteri64v
#define __glewGetNamedBufferParameteriv glGetNamedBufferParameteriv
#define __glewGetNamedBufferParameterivEXT glGetNamedBufferParameterivEXT
#define __glewGetNamedBufferParameterui64vNV glGetNamedBufferParameterui64vNV
#define __glewGetNamedBufferPointerv glGetNamedBufferPointerv
#define __glewGetNamedBufferPointervEXT glGetNamedBufferPointervEXT
#define __glewGetNamedBufferSubData glGetNamedBufferSubData
#define __glewGetNamedBufferSubDataEXT glGetNamedBufferSubDataEXT
#define __glewGetNamedFramebufferAttachmentParameteriv glGetNamedFramebufferAttachmentParameteriv
#define __glewGetNamedFramebufferAttachmentParameterivEXT glGetNamedFramebufferAttachmentParameterivEXT
#define __glewGetNamedFramebufferParameterfvAMD glGetNamedFramebufferParameterfvAMD
#define __glewGetNamedFramebufferParameteriv glGetNamedFramebufferParameteriv
#define __glewGetNamedFramebufferParameterivEXT glGetNamedFramebufferParameterivEXT
#define __glewGetNamedProgramLocalParameterIivEXT glGetNamedProgramLocalParameterIivEXT
#define __glewGetNamedProgramLocalParameterIuivEXT glGetNamedProgramLocalParameterIuivEXT
#define __glewGetNamedProgramLocalParameterdvEXT glGetNamedProgramLocalParameterdvEXT
#define __glewGetNamedProgramLocalParameterfvEXT glGetNamedProgramLocalParameterfvEXT
#define __glewGetNamedProgramStringEXT glGetNamedProgramStringEXT
#define __glewGetNamedProgramivEXT glGetNamedProgramivEXT
#define __glewGetNamedRenderbufferParameteriv glGetNamedRenderbufferParameteriv
#define __glewGetNamedRenderbufferParameterivEXT glGetNamedRenderbufferParameterivEXT
#define __glewGetNamedStringARB glGetNamedStringARB
#define __glewGetNamedStringivARB glGetNamedStringivARB
#define __glewGetNextPerfQueryIdINTEL glGetNextPerfQueryIdINTEL
#define __glewGetObjectBufferfvATI glGetObjectBufferfvATI
#define __glewGetObjectBufferivATI glGetObjectBufferivATI
#define __glewGetObjectLabel glGetObjectLabel
#define __glewGetObjectLabelEXT glGetObjectLabelEXT
#define __glewGetObjectParameterfvARB glGetObjectParameterfvARB
#define __glewGetObjectParameterivAPPLE glGetObjectParameterivAPPLE
#define __glewGetObjectParameterivARB glGetObjectParameterivARB
#define __glewGetObjectPtrLabel glGetObjectPtrLabel
#define __glewGetOcclusionQueryivNV glGetOcclusionQueryivNV
#define __glewGetOcclusionQueryuivNV glGetOcclusionQueryuivNV
#define __glewGetPathColorGenfvNV glGetPathColorGenfvNV
#define __glewGetPathColorGenivNV glGetPathColorGenivNV
#define __glewGetPathCommandsNV glGetPathCommandsNV
#define __glewGetPathCoordsNV glGetPathCoordsNV
#define __glewGetPathDashArrayNV glGetPathDashArrayNV
#define __glewGetPathLengthNV glGetPathLengthNV
#define __glewGetPathMetricRangeNV glGetPathMetricRangeNV
#define __glewGetPathMetricsNV glGetPathMetricsNV
#define __glewGetPathParameterfvNV glGetPathParameterfvNV
#define __glewGetPathParameterivNV glGetPathParameterivNV
#define __glewGetPathSpacingNV glGetPathSpacingNV
#define __glewGetPathTexGenfvNV glGetPathTexGenfvNV
#define __glewGetPathTexGenivNV glGetPathTexGenivNV
#define __glewGetPerfCounterInfoINTEL glGetPerfCounterInfoINTEL
#define __glewGetPerfMonitorCounterDataAMD glGetPerfMonitorCounterDataAMD
#define __glewGetPerfMonitorCounterInfoAMD glGetPerfMonitorCounterInfoAMD
#define __glewGetPerfMonitorCounterStringAMD glGetPerfMonitorCounterStringAMD
#define __glewGetPerfMonitorCountersAMD glGetPerfMonitorCountersAMD
#define __glewGetPerfMonitorGroupStringAMD glGetPerfMonitorGroupStringAMD
#define __glewGetPerfMonitorGroupsAMD glGetPerfMonitorGroupsAMD
#define __glewGetPerfQueryDataINTEL glGetPerfQueryDataINTEL
#define __glewGetPerfQueryIdByNameINTEL glGetPerfQueryIdByNameINTEL
#define __glewGetPerfQueryInfoINTEL glGetPerfQueryInfoINTEL
#define __glewGetPixelMapxv glGetPixelMapxv
#define __glewGetPixelTexGenParameterfvSGIS glGetPixelTexGenParameterfvSGIS
#define __glewGetPixelTexGenParameterivSGIS glGetPixelTexGenParameterivSGIS
#define __glewGetPixelTransformParameterfvEXT glGetPixelTransformParameterfvEXT
#define __glewGetPixelTransformParameterivEXT glGetPixelTransformParameterivEXT
#define __glewGetPointerIndexedvEXT glGetPointerIndexedvEXT
#define __glewGetPointeri_vEXT glGetPointeri_vEXT
#define __glewGetPointervEXT glGetPointervEXT
#define __glewGetProgramBinary glGetProgramBinary
#define __glewGetProgramEnvParameterIivNV glGetProgramEnvParameterIivNV
#define __glewGetProgramEnvParameterIuivNV glGetProgramEnvParameterIuivNV
#define __glewGetProgramEnvParameterdvARB glGetProgramEnvParameterdvARB
#define __glewGetProgramEnvParameterfvARB glGetProgramEnvParameterfvARB
#define __glewGetProgramInfoLog glGetProgramInfoLog
#define __glewGetProgramInterfaceiv glGetProgramInterfaceiv
#define __glewGetProgramLocalParameterIivNV glGetProgramLocalParameterIivNV
#define __glewGetProgramLocalParameterIuivNV glGetProgramLocalParameterIuivNV
#define __glewGetProgramLocalParameterdvARB glGetProgramLocalParameterdvARB
#define __glewGetProgramLocalParameterfvARB glGetProgramLocalParameterfvARB
#define __glewGetProgramNamedParameterdvNV glGetProgramNamedParameterdvNV
#define __glewGetProgramNamedParameterfvNV glGetProgramNamedParameterfvNV
#define __glewGetProgramParameterdvNV glGetProgramParameterdvNV
#define __glewGetProgramParameterfvNV glGetProgramParameterfvNV
#define __glewGetProgramPipelineInfoLog glGetProgramPipelineInfoLog
#define __glewGetProgramPipelineiv glGetProgramPipelineiv
#define __glewGetProgramResourceIndex glGetProgramResourceIndex
#define __glewGetProgramResourceLocation glGetProgramResourceLocation
#define __glewGetProgramResourceLocationIndex glGetProgramResourceLocationIndex
#define __glewGetProgramResourceName glGetProgramResourceName
#define __glewGetProgramResourcefvNV glGetProgramResourcefvNV
#define __glewGetProgramResourceiv glGetProgramResourceiv
#define __glewGetProgramStageiv glGetProgramStageiv
#define __glewGetProgramStringARB glGetProgramStringARB
#define __glewGetProgramStringNV glGetProgramStringNV
#define __glewGetProgramSubroutineParameteruivNV glGetProgramSubroutineParameteruivNV
#define __glewGetProgramiv glGetProgramiv
#define __glewGetProgramivARB glGetProgramivARB
#define __glewGetProgramivNV glGetProgramivNV
#define __glewGetQueryBufferObjecti64v glGetQueryBufferObjecti64v
#define __glewGetQueryBufferObjectiv glGetQueryBufferObjectiv
#define __glewGetQueryBufferObjectui64v glGetQueryBufferObjectui64v
#define __glewGetQueryBufferObjectuiv glGetQueryBufferObjectuiv
#define __glewGetQueryIndexediv glGetQueryIndexediv
#define __glewGetQueryObjecti64v glGetQueryObjecti64v
#define __glewGetQueryObjecti64vEXT glGetQueryObjecti64vEXT
#define __glewGetQueryObjectiv glGetQueryObjectiv
#define __glewGetQueryObjectivARB glGetQueryObjectivARB
#define __glewGetQueryObjectui64v glGetQueryObjectui64v
#define __glewGetQueryObjectui64vEXT glGetQueryObjectui64vEXT
#define __glewGetQueryObjectuiv glGetQueryObjectuiv
#define __glewGetQueryObjectuivARB glGetQueryObjectuivARB
#define __glewGetQueryiv glGetQueryiv
#define __glewGetQueryivARB glGetQueryivARB
#define __glewGetRenderbufferParameteriv glGetRenderbufferParameteriv
#define __glewGetRenderbufferParameterivEXT glGetRenderbufferParameterivEXT
#define __glewGetSamplerParameterIiv glGetSamplerParameterIiv
#define __glewGetSamplerParameterIuiv glGetSamplerParameterIuiv
#define __glewGetSamplerParameterfv glGetSamplerParameterfv
#define __glewGetSamplerParameteriv glGetSamplerParameteriv
#define __glewGetSemaphoreParameterui64vEXT glGetSemaphoreParameterui64vEXT
#define __glewGetSeparableFilter glGetSeparableFilter
#define __glewGetSeparableFilterEXT glGetSeparableFilterEXT
#define __glewGetShaderInfoLog glGetShaderInfoLog
#define __glewGetShaderPrecisionFormat glGetShaderPrecisionFormat
#define __glewGetShaderSource glGetShaderSource
#define __glewGetShaderSourceARB glGetShaderSourceARB
#define __glewGetShaderiv glGetShaderiv
#define __glewGetShadingRateImagePaletteNV glGetShadingRateImagePaletteNV
#define __glewGetShadingRateSampleLocationivNV glGetShadingRateSampleLocationivNV
#define __glewGetSharpenTexFuncSGIS glGetSharpenTexFuncSGIS
#define __glewGetStageIndexNV glGetStageIndexNV
#define __glewGetStringi glGetStringi
#define __glewGetSubroutineIndex glGetSubroutineIndex
#define __glewGetSubroutineUniformLocation glGetSubroutineUniformLocation
#define __glewGetSynciv glGetSynciv
#define __glewGetTexBumpParameterfvATI glGetTexBumpParameterfvATI
#define __glewGetTexBumpParameterivATI glGetTexBumpParameterivATI
#define __glewGetTexEnvxvOES glGetTexEnvxvOES
#define __glewGetTexFilterFuncSGIS glGetTexFilterFuncSGIS
#define __glewGetTexGenxvOES glGetTexGenxvOES
#define __glewGetTexLevelParameterxvOES glGetTexLevelParameterxvOES
#define __glewGetTexParameterIiv glGetTexParameterIiv
#define __glewGetTexParameterIivEXT glGetTexParameterIivEXT
#define __glewGetTexParameterIuiv glGetTexParameterIuiv
#define __glewGetTexParameterIuivEXT glGetTexParameterIuivEXT
#define __glewGetTexParameterPointervAPPLE glGetTexParameterPointervAPPLE
#define __glewGetTexParameterxvOES glGetTexParameterxvOES
#define __glewGetTextureHandleARB glGetTextureHandleARB
#define __glewGetTextureHandleNV glGetTextureHandleNV
#define __glewGetTextureImage glGetTextureImage
#define __glewGetTextureImageEXT glGetTextureImageEXT
#define __glewGetTextureLevelParameterfv glGetTextureLevelParameterfv
#define __glewGetTextureLevelParameterfvEXT glGetTextureLevelParameterfvEXT
#define __glewGetTextureLevelParameteriv glGetTextureLevelParameteriv
#define __glewGetTextureLevelParameterivEXT glGetTextureLevelParameterivEXT
#define __glewGetTextureParameterIiv glGetTextureParameterIiv
#define __glewGetTextureParameterIivEXT glGetTextureParameterIivEXT
#define __glewGetTextureParameterIuiv glGetTextureParameterIuiv
#define __glewGetTextureParameterIuivEXT glGetTextureParameterIuivEXT
#define __glewGetTextureParameterfv glGetTextureParameterfv
#define __glewGetTextureParameterfvEXT glGetTextureParameterfvEXT
#define __glewGetTextureParameteriv glGetTextureParameteriv
#define __glewGetTextureParameterivEXT glGetTextureParameterivEXT
#define __glewGetTextureSamplerHandleARB glGetTextureSamplerHandleARB
#define __glewGetTextureSamplerHandleNV glGetTextureSamplerHandleNV
#define __glewGetTextureSubImage glGetTextureSubImage
#define __glewGetTrackMatrixivNV glGetTrackMatrixivNV
#define __glewGetTransformFeedbackVarying glGetTransformFeedbackVarying
#define __glewGetTransformFeedbackVaryingEXT glGetTransformFeedbackVaryingEXT
#define __glewGetTransformFeedbackVaryingNV glGetTransformFeedbackVaryingNV
#define __glewGetTransformFeedbacki64_v glGetTransformFeedbacki64_v
#define __glewGetTransformFeedbacki_v glGetTransformFeedbacki_v
#define __glewGetTransformFeedbackiv glGetTransformFeedbackiv
#define __glewGetUniformBlockIndex glGetUniformBlockIndex
#define __glewGetUniformBufferSizeEXT glGetUniformBufferSizeEXT
#define __glewGetUniformIndices glGetUniformIndices
#define __glewGetUniformLocation glGetUniformLocation
#define __glewGetUniformLocationARB glGetUniformLocationARB
#define __glewGetUniformOffsetEXT glGetUniformOffsetEXT
#define __glewGetUniformSubroutineuiv glGetUniformSubroutineuiv
#define __glewGetUniformdv glGetUniformdv
#define __glewGetUniformfv glGetUniformfv
#define __glewGetUniformfvARB glGetUniformfvARB
#define __glewGetUniformi64vARB glGetUniformi64vARB
#define __glewGetUniformi64vNV glGetUniformi64vNV
#define __glewGetUniformiv glGetUniformiv
#define __glewGetUniformivARB glGetUniformivARB
#define __glewGetUniformui64vARB glGetUniformui64vARB
#define __glewGetUniformui64vNV glGetUniformui64vNV
#define __glewGetUniformuiv glGetUniformuiv
#define __glewGetUniformuivEXT glGetUniformuivEXT
#define __glewGetUnsignedBytei_vEXT glGetUnsignedBytei_vEXT
#define __glewGetUnsignedBytevEXT glGetUnsignedBytevEXT
#define __glewGetVariantArrayObjectfvATI glGetVariantArrayObjectfvATI
#define __glewGetVariantArrayObjectivATI glGetVariantArrayObjectivATI
#define __glewGetVariantBooleanvEXT glGetVariantBooleanvEXT
#define __glewGetVariantFloatvEXT glGetVariantFloatvEXT
#define __glewGetVariantIntegervEXT glGetVariantIntegervEXT
#define __glewGetVariantPointervEXT glGetVariantPointervEXT
#define __glewGetVaryingLocationNV glGetVaryingLocationNV
#define __glewGetVertexArrayIndexed64iv glGetVertexArrayIndexed64iv
#define __glewGetVertexArrayIndexediv glGetVertexArrayIndexediv
#define __glewGetVertexArrayIntegeri_vEXT glGetVertexArrayIntegeri_vEXT
#define __glewGetVertexArrayIntegervEXT glGetVertexArrayIntegervEXT
#define __glewGetVertexArrayPointeri_vEXT glGetVertexArrayPointeri_vEXT
#define __glewGetVertexArrayPointervEXT glGetVertexArrayPointervEXT
#define __glewGetVertexArrayiv glGetVertexArrayiv
#define __glewGetVertexAttribArrayObjectfvATI glGetVertexAttribArrayObjectfvATI
#define __glewGetVertexAttribArrayObjectivATI glGetVertexAttribArrayObjectivATI
#define __glewGetVertexAttribIiv glGetVertexAttribIiv
#define __glewGetVertexAttribIivEXT glGetVertexAttribIivEXT
#define __glewGetVertexAttribIuiv glGetVertexAttribIuiv
#define __glewGetVertexAttribIuivEXT glGetVertexAttribIuivEXT
#define __glewGetVertexAttribLdv glGetVertexAttribLdv
#define __glewGetVertexAttribLdvEXT glGetVertexAttribLdvEXT
#define __glewGetVertexAttribLi64vNV glGetVertexAttribLi64vNV
#define __glewGetVertexAttribLui64vARB glGetVertexAttribLui64vARB
#define __glewGetVertexAttribLui64vNV glGetVertexAttribLui64vNV
#define __glewGetVertexAttribPointerv glGetVertexAttribPointerv
#define __glewGetVertexAttribPointervARB glGetVertexAttribPointervARB
#define __glewGetVertexAttribPointervNV glGetVertexAttribPointervNV
#define __glewGetVertexAttribdv glGetVertexAttribdv
#define __glewGetVertexAttribdvARB glGetVertexAttribdvARB
#define __glewGetVertexAttribdvNV glGetVertexAttribdvNV
#define __glewGetVertexAttribfv glGetVertexAttribfv
#define __glewGetVertexAttribfvARB glGetVertexAttribfvARB
#define __glewGetVertexAttribfvNV glGetVertexAttribfvNV
#define __glewGetVertexAttribiv glGetVertexAttribiv
#define __glewGetVertexAttribivARB glGetVertexAttribivARB
#define __glewGetVertexAttribivNV glGetVertexAttribivNV
#define __glewGetVideoCaptureStreamdvNV glGetVideoCaptureStreamdvNV
#define __glewGetVideoCaptureStreamfvNV glGetVideoCaptureStreamfvNV
#define __glewGetVideoCaptureStreamivNV glGetVideoCaptureStreamivNV
#define __glewGetVideoCaptureivNV glGetVideoCaptureivNV
#define __glewGetVideoi64vNV glGetVideoi64vNV
#define __glewGetVideoivNV glGetVideoivNV
#define __glewGetVideoui64vNV glGetVideoui64vNV
#define __glewGetVideouivNV glGetVideouivNV
#define __glewGetVkProcAddrNV glGetVkProcAddrNV
#define __glewGetnColorTable glGetnColorTable
#define __glewGetnColorTableARB glGetnColorTableARB
#define __glewGetnCompressedTexImage glGetnCompressedTexImage
#define __glewGetnCompressedTexImageARB glGetnCompressedTexImageARB
#define __glewGetnConvolutionFilter glGetnConvolutionFilter
#define __glewGetnConvolutionFilterARB glGetnConvolutionFilterARB
#define __glewGetnHistogram glGetnHistogram
#define __glewGetnHistogramARB glGetnHistogramARB
#define __glewGetnMapdv glGetnMapdv
#define __glewGetnMapdvARB glGetnMapdvARB
#define __glewGetnMapfv glGetnMapfv
#define __glewGetnMapfvARB glGetnMapfvARB
#define __glewGetnMapiv glGetnMapiv
#define __glewGetnMapivARB glGetnMapivARB
#define __glewGetnMinmax glGetnMinmax
#define __glewGetnMinmaxARB glGetnMinmaxARB
#define __glewGetnPixelMapfv glGetnPixelMapfv
#define __glewGetnPixelMapfvARB glGetnPixelMapfvARB
#define __glewGetnPixelMapuiv glGetnPixelMapuiv
#define __glewGetnPixelMapuivARB glGetnPixelMapuivARB
#define __glewGetnPixelMapusv glGetnPixelMapusv
#define __glewGetnPixelMapusvARB glGetnPixelMapusvARB
#define __glewGetnPolygonStipple glGetnPolygonStipple
#define __glewGetnPolygonStippleARB glGetnPolygonStippleARB
#define __glewGetnSeparableFilter glGetnSeparableFilter
#define __glewGetnSeparableFilterARB glGetnSeparableFilterARB
#define __glewGetnTexImage glGetnTexImage
#define __glewGetnTexImageARB glGetnTexImageARB
#define __glewGetnUniformdv glGetnUniformdv
#define __glewGetnUniformdvARB glGetnUniformdvARB
#define __glewGetnUniformfv glGetnUniformfv
#define __glewGetnUniformfvARB glGetnUniformfvARB
#define __glewGetnUniformi64vARB glGetnUniformi64vARB
#define __glewGetnUniformiv glGetnUniformiv
#define __glewGetnUniformivARB glGetnUniformivARB
#define __glewGetnUniformui64vARB glGetnUniformui64vARB
#define __glewGetnUniformuiv glGetnUniformuiv
#define __glewGetnUniformuivARB glGetnUniformuivARB
#define __glewGlobalAlphaFactorbSUN glGlobalAlphaFactorbSUN
#define __glewGlobalAlphaFactordSUN glGlobalAlphaFactordSUN
#define __glewGlobalAlphaFactorfSUN glGlobalAlphaFactorfSUN
#define __glewGlobalAlphaFactoriSUN glGlobalAlphaFactoriSUN
#define __glewGlobalAlphaFactorsSUN glGlobalAlphaFactorsSUN
#define __glewGlobalAlphaFactorubSUN glGlobalAlphaFactorubSUN
#define __glewGlobalAlphaFactoruiSUN glGlobalAlphaFactoruiSUN
#define __glewGlobalAlphaFactorusSUN glGlobalAlphaFactorusSUN
#define __glewHintPGI glHintPGI
#define __glewHistogram glHistogram
#define __glewHistogramEXT glHistogramEXT
#define __glewIglooInterfaceSGIX glIglooInterfaceSGIX
#define __glewImageTransformParameterfHP glImageTransformParameterfHP
#define __glewImageTransformParameterfvHP glImageTransformParameterfvHP
#define __glewImageTransformParameteriHP glImageTransformParameteriHP
#define __glewImageTransformParameterivHP glImageTransformParameterivHP
#define __glewImportMemoryFdEXT glImportMemoryFdEXT
#define __glewImportMemoryWin32HandleEXT glImportMemoryWin32HandleEXT
#define __glewImportMemoryWin32NameEXT glImportMemoryWin32NameEXT
#define __glewImportSemaphoreFdEXT glImportSemaphoreFdEXT
#define __glewImportSemaphoreWin32HandleEXT glImportSemaphoreWin32HandleEXT
#define __glewImportSemaphoreWin32NameEXT glImportSemaphoreWin32NameEXT
#define __glewImportSyncEXT glImportSyncEXT
#define __glewIndexFormatNV glIndexFormatNV
#define __glewIndexFuncEXT glIndexFuncEXT
#define __glewIndexMaterialEXT glIndexMaterialEXT
#define __glewIndexPointerEXT glIndexPointerEXT
#define __glewIndexPointerListIBM glIndexPointerListIBM
#define __glewIndexxOES glIndexxOES
#define __glewIndexxvOES glIndexxvOES
#define __glewInsertComponentEXT glInsertComponentEXT
#define __glewInsertEventMarkerEXT glInsertEventMarkerEXT
#define __glewInstrumentsBufferSGIX glInstrumentsBufferSGIX
#define __glewInterpolatePathsNV glInterpolatePathsNV
#define __glewInvalidateBufferData glInvalidateBufferData
#define __glewInvalidateBufferSubData glInvalidateBufferSubData
#define __glewInvalidateFramebuffer glInvalidateFramebuffer
#define __glewInvalidateNamedFramebufferData glInvalidateNamedFramebufferData
#define __glewInvalidateNamedFramebufferSubData glInvalidateNamedFramebufferSubData
#define __glewInvalidateSubFramebuffer glInvalidateSubFramebuffer
#define __glewInvalidateTexImage glInvalidateTexImage
#define __glewInvalidateTexSubImage glInvalidateTexSubImage
#define __glewIsAsyncMarkerSGIX glIsAsyncMarkerSGIX
#define __glewIsBuffer glIsBuffer
#define __glewIsBufferARB glIsBufferARB
#define __glewIsBufferResidentNV glIsBufferResidentNV
#define __glewIsCommandListNV glIsCommandListNV
#define __glewIsEnabledIndexedEXT glIsEnabledIndexedEXT
#define __glewIsEnabledi glIsEnabledi
#define __glewIsFenceAPPLE glIsFenceAPPLE
#define __glewIsFenceNV glIsFenceNV
#define __glewIsFramebuffer glIsFramebuffer
#define __glewIsFramebufferEXT glIsFramebufferEXT
#define __glewIsImageHandleResidentARB glIsImageHandleResidentARB
#define __glewIsImageHandleResidentNV glIsImageHandleResidentNV
#define __glewIsMemoryObjectEXT glIsMemoryObjectEXT
#define __glewIsNameAMD glIsNameAMD
#define __glewIsNamedBufferResidentNV glIsNamedBufferResidentNV
#define __glewIsNamedStringARB glIsNamedStringARB
#define __glewIsObjectBufferATI glIsObjectBufferATI
#define __glewIsOcclusionQueryNV glIsOcclusionQueryNV
#define __glewIsPathNV glIsPathNV
#define __glewIsPointInFillPathNV glIsPointInFillPathNV
#define __glewIsPointInStrokePathNV glIsPointInStrokePathNV
#define __glewIsProgram glIsProgram
#define __glewIsProgramARB glIsProgramARB
#define __glewIsProgramNV glIsProgramNV
#define __glewIsProgramPipeline glIsProgramPipeline
#define __glewIsQuery glIsQuery
#define __glewIsQueryARB glIsQueryARB
#define __glewIsRenderbuffer glIsRenderbuffer
#define __glewIsRenderbufferEXT glIsRenderbufferEXT
#define __glewIsSampler glIsSampler
#define __glewIsSemaphoreEXT glIsSemaphoreEXT
#define __glewIsShader glIsShader
#define __glewIsStateNV glIsStateNV
#define __glewIsSync glIsSync
#define __glewIsTextureEXT glIsTextureEXT
#define __glewIsTextureHandleResidentARB glIsTextureHandleResidentARB
#define __glewIsTextureHandleResidentNV glIsTextureHandleResidentNV
#define __glewIsTransformFeedback glIsTransformFeedback
#define __glewIsTransformFeedbackNV glIsTransformFeedbackNV
#define __glewIsVariantEnabledEXT glIsVariantEnabledEXT
#define __glewIsVertexArray glIsVertexArray
#define __glewIsVertexArrayAPPLE glIsVertexArrayAPPLE
#define __glewIsVertexAttribEnabledAPPLE glIsVertexAttribEnabledAPPLE
#define __glewLGPUCopyImageSubDataNVX glLGPUCopyImageSubDataNVX
#define __glewLGPUInterlockNVX glLGPUInterlockNVX
#define __glewLGPUNamedBufferSubDataNVX glLGPUNamedBufferSubDataNVX
#define __glewLabelObjectEXT glLabelObjectEXT
#define __glewLightEnviSGIX glLightEnviSGIX
#define __glewLightModelxOES glLightModelxOES
#define __glewLightModelxvOES glLightModelxvOES
#define __glewLightxOES glLightxOES
#define __glewLightxvOES glLightxvOES
#define __glewLineWidthxOES glLineWidthxOES
#define __glewLinkProgram glLinkProgram
#define __glewLinkProgramARB glLinkProgramARB
#define __glewListDrawCommandsStatesClientNV glListDrawCommandsStatesClientNV
#define __glewListParameterfSGIX glListParameterfSGIX
#define __glewListParameterfvSGIX glListParameterfvSGIX
#define __glewListParameteriSGIX glListParameteriSGIX
#define __glewListParameterivSGIX glListParameterivSGIX
#define __glewLoadIdentityDeformationMapSGIX glLoadIdentityDeformationMapSGIX
#define __glewLoadMatrixxOES glLoadMatrixxOES
#define __glewLoadProgramNV glLoadProgramNV
#define __glewLoadTransposeMatrixd glLoadTransposeMatrixd
#define __glewLoadTransposeMatrixdARB glLoadTransposeMatrixdARB
#define __glewLoadTransposeMatrixf glLoadTransposeMatrixf
#define __glewLoadTransposeMatrixfARB glLoadTransposeMatrixfARB
#define __glewLoadTransposeMatrixxOES glLoadTransposeMatrixxOES
#define __glewLockArraysEXT glLockArraysEXT
#define __glewMakeBufferNonResidentNV glMakeBufferNonResidentNV
#define __glewMakeBufferResidentNV glMakeBufferResidentNV
#define __glewMakeImageHandleNonResidentARB glMakeImageHandleNonResidentARB
#define __glewMakeImageHandleNonResidentNV glMakeImageHandleNonResidentNV
#define __glewMakeImageHandleResidentARB glMakeImageHandleResidentARB
#define __glewMakeImageHandleResidentNV glMakeImageHandleResidentNV
#define __glewMakeNamedBufferNonResidentNV glMakeNamedBufferNonResidentNV
#define __glewMakeNamedBufferResidentNV glMakeNamedBufferResidentNV
#define __glewMakeTextureHandleNonResidentARB glMakeTextureHandleNonResidentARB
#define __glewMakeTextureHandleNonResidentNV glMakeTextureHandleNonResidentNV
#define __glewMakeTextureHandleResidentARB glMakeTextureHandleResidentARB
#define __glewMakeTextureHandleResidentNV glMakeTextureHandleResidentNV
#define __glewMap1xOES glMap1xOES
#define __glewMap2xOES glMap2xOES
#define __glewMapBuffer glMapBuffer
#define __glewMapBufferARB glMapBufferARB
#define __glewMapBufferRange glMapBufferRange
#define __glewMapControlPointsNV glMapControlPointsNV
#define __glewMapGrid1xOES glMapGrid1xOES
#define __glewMapGrid2xOES glMapGrid2xOES
#define __glewMapNamedBuffer glMapNamedBuffer
#define __glewMapNamedBufferEXT glMapNamedBufferEXT
#define __glewMapNamedBufferRange glMapNamedBufferRange
#define __glewMapNamedBufferRangeEXT glMapNamedBufferRangeEXT
#define __glewMapObjectBufferATI glMapObjectBufferATI
#define __glewMapParameterfvNV glMapParameterfvNV
#define __glewMapParameterivNV glMapParameterivNV
#define __glewMapTexture2DINTEL glMapTexture2DINTEL
#define __glewMapVertexAttrib1dAPPLE glMapVertexAttrib1dAPPLE
#define __glewMapVertexAttrib1fAPPLE glMapVertexAttrib1fAPPLE
#define __glewMapVertexAttrib2dAPPLE glMapVertexAttrib2dAPPLE
#define __glewMapVertexAttrib2fAPPLE glMapVertexAttrib2fAPPLE
#define __glewMaterialxOES glMaterialxOES
#define __glewMaterialxvOES glMaterialxvOES
#define __glewMatrixFrustumEXT glMatrixFrustumEXT
#define __glewMatrixIndexPointerARB glMatrixIndexPointerARB
#define __glewMatrixIndexubvARB glMatrixIndexubvARB
#define __glewMatrixIndexuivARB glMatrixIndexuivARB
#define __glewMatrixIndexusvARB glMatrixIndexusvARB
#define __glewMatrixLoad3x2fNV glMatrixLoad3x2fNV
#define __glewMatrixLoad3x3fNV glMatrixLoad3x3fNV
#define __glewMatrixLoadIdentityEXT glMatrixLoadIdentityEXT
#define __glewMatrixLoadTranspose3x3fNV glMatrixLoadTranspose3x3fNV
#define __glewMatrixLoadTransposedEXT glMatrixLoadTransposedEXT
#define __glewMatrixLoadTransposefEXT glMatrixLoadTransposefEXT
#define __glewMatrixLoaddEXT glMatrixLoaddEXT
#define __glewMatrixLoadfEXT glMatrixLoadfEXT
#define __glewMatrixMult3x2fNV glMatrixMult3x2fNV
#define __glewMatrixMult3x3fNV glMatrixMult3x3fNV
#define __glewMatrixMultTranspose3x3fNV glMatrixMultTranspose3x3fNV
#define __glewMatrixMultTransposedEXT glMatrixMultTransposedEXT
#define __glewMatrixMultTransposefEXT glMatrixMultTransposefEXT
#define __glewMatrixMultdEXT glMatrixMultdEXT
#define __glewMatrixMultfEXT glMatrixMultfEXT
#define __glewMatrixOrthoEXT glMatrixOrthoEXT
#define __glewMatrixPopEXT glMatrixPopEXT
#define __glewMatrixPushEXT glMatrixPushEXT
#define __glewMatrixRotatedEXT glMatrixRotatedEXT
#define __glewMatrixRotatefEXT glMatrixRotatefEXT
#define __glewMatrixScaledEXT glMatrixScaledEXT
#define __glewMatrixScalefEXT glMatrixScalefEXT
#define __glewMatrixTranslatedEXT glMatrixTranslatedEXT
#define __glewMatrixTranslatefEXT glMatrixTranslatefEXT
#define __glewMaxShaderCompilerThreadsARB glMaxShaderCompilerThreadsARB
#define __glewMaxShaderCompilerThreadsKHR glMaxShaderCompilerThreadsKHR
#define __glewMemoryBarrier glMemoryBarrier
#define __glewMemoryBarrierByRegion glMemoryBarrierByRegion
#define __glewMemoryBarrierEXT glMemoryBarrierEXT
#define __glewMemoryObjectParameterivEXT glMemoryObjectParameterivEXT
#define __glewMinSampleShading glMinSampleShading
#define __glewMinSampleShadingARB glMinSampleShadingARB
#define __glewMinmax glMinmax
#define __glewMinmaxEXT glMinmaxEXT
#define __glewMultMatrixxOES glMultMatrixxOES
#define __glewMultTransposeMatrixd glMultTransposeMatrixd
#define __glewMultTransposeMatrixdARB glMultTransposeMatrixdARB
#define __glewMultTransposeMatrixf glMultTransposeMatrixf
#define __glewMultTransposeMatrixfARB glMultTransposeMatrixfARB
#define __glewMultTransposeMatrixxOES glMultTransposeMatrixxOES
#define __glewMultiDrawArrays glMultiDrawArrays
#define __glewMultiDrawArraysEXT glMultiDrawArraysEXT
#define __glewMultiDrawArraysIndirect glMultiDrawArraysIndirect
#define __glewMultiDrawArraysIndirectAMD glMultiDrawArraysIndirectAMD
#define __glewMultiDrawArraysIndirectBindlessCountNV glMultiDrawArraysIndirectBindlessCountNV
#define __glewMultiDrawArraysIndirectBindlessNV glMultiDrawArraysIndirectBindlessNV
#define __glewMultiDrawArraysIndirectCount glMultiDrawArraysIndirectCount
#define __glewMultiDrawArraysIndirectCountARB glMultiDrawArraysIndirectCountARB
#define __glewMultiDrawElementArrayAPPLE glMultiDrawElementArrayAPPLE
#define __glewMultiDrawElements glMultiDrawElements
#define __glewMultiDrawElementsBaseVertex glMultiDrawElementsBaseVertex
#define __glewMultiDrawElementsEXT glMultiDrawElementsEXT
#define __glewMultiDrawElementsIndirect glMultiDrawElementsIndirect
#define __glewMultiDrawElementsIndirectAMD glMultiDrawElementsIndirectAMD
#define __glewMultiDrawElementsIndirectBindlessCountNV glMultiDrawElementsIndirectBindlessCountNV
#define __glewMultiDrawElementsIndirectBindlessNV glMultiDrawElementsIndirectBindlessNV
#define __glewMultiDrawElementsIndirectCount glMultiDrawElementsIndirectCount
#define __glewMultiDrawElementsIndirectCountARB glMultiDrawElementsIndirectCountARB
#define __glewMultiDrawMeshTasksIndirectCountNV glMultiDrawMeshTasksIndirectCountNV
#define __glewMultiDrawMeshTasksIndirectNV glMultiDrawMeshTasksIndirectNV
#define __glewMultiDrawRangeElementArrayAPPLE glMultiDrawRangeElementArrayAPPLE
#define __glewMultiModeDrawArraysIBM glMultiModeDrawArraysIBM
#define __glewMultiModeDrawElementsIBM glMultiModeDrawElementsIBM
#define __glewMultiTexBufferEXT glMultiTexBufferEXT
#define __glewMultiTexCoord1bOES glMultiTexCoord1bOES
#define __glewMultiTexCoord1bvOES glMultiTexCoord1bvOES
#define __glewMultiTexCoord1d glMultiTexCoord1d
#define __glewMultiTexCoord1dARB glMultiTexCoord1dARB
#define __glewMultiTexCoord1dv glMultiTexCoord1dv
#define __glewMultiTexCoord1dvARB glMultiTexCoord1dvARB
#define __glewMultiTexCoord1f glMultiTexCoord1f
#define __glewMultiTexCoord1fARB glMultiTexCoord1fARB
#define __glewMultiTexCoord1fv glMultiTexCoord1fv
#define __glewMultiTexCoord1fvARB glMultiTexCoord1fvARB
#define __glewMultiTexCoord1hNV glMultiTexCoord1hNV
#define __glewMultiTexCoord1hvNV glMultiTexCoord1hvNV
#define __glewMultiTexCoord1i glMultiTexCoord1i
#define __glewMultiTexCoord1iARB glMultiTexCoord1iARB
#define __glewMultiTexCoord1iv glMultiTexCoord1iv
#define __glewMultiTexCoord1ivARB glMultiTexCoord1ivARB
#define __glewMultiTexCoord1s glMultiTexCoord1s
#define __glewMultiTexCoord1sARB glMultiTexCoord1sARB
#define __glewMultiTexCoord1sv glMultiTexCoord1sv
#define __glewMultiTexCoord1svARB glMultiTexCoord1svARB
#define __glewMultiTexCoord1xOES glMultiTexCoord1xOES
#define __glewMultiTexCoord1xvOES glMultiTexCoord1xvOES
#define __glewMultiTexCoord2bOES glMultiTexCoord2bOES
#define __glewMultiTexCoord2bvOES glMultiTexCoord2bvOES
#define __glewMultiTexCoord2d glMultiTexCoord2d
#define __glewMultiTexCoord2dARB glMultiTexCoord2dARB
#define __glewMultiTexCoord2dv glMultiTexCoord2dv
#define __glewMultiTexCoord2dvARB glMultiTexCoord2dvARB
#define __glewMultiTexCoord2f glMultiTexCoord2f
#define __glewMultiTexCoord2fARB glMultiTexCoord2fARB
#define __glewMultiTexCoord2fv glMultiTexCoord2fv
#define __glewMultiTexCoord2fvARB glMultiTexCoord2fvARB
#define __glewMultiTexCoord2hNV glMultiTexCoord2hNV
#define __glewMultiTexCoord2hvNV glMultiTexCoord2hvNV
#define __glewMultiTexCoord2i glMultiTexCoord2i
#define __glewMultiTexCoord2iARB glMultiTexCoord2iARB
#define __glewMultiTexCoord2iv glMultiTexCoord2iv
#define __glewMultiTexCoord2ivARB glMultiTexCoord2ivARB
#define __glewMultiTexCoord2s glMultiTexCoord2s
#define __glewMultiTexCoord2sARB glMultiTexCoord2sARB
#define __glewMultiTexCoord2sv glMultiTexCoord2sv
#define __glewMultiTexCoord2svARB glMultiTexCoord2svARB
#define __glewMultiTexCoord2xOES glMultiTexCoord2xOES
#define __glewMultiTexCoord2xvOES glMultiTexCoord2xvOES
#define __glewMultiTexCoord3bOES glMultiTexCoord3bOES
#define __glewMultiTexCoord3bvOES glMultiTexCoord3bvOES
#define __glewMultiTexCoord3d glMultiTexCoord3d
#define __glewMultiTexCoord3dARB glMultiTexCoord3dARB
#define __glewMultiTexCoord3dv glMultiTexCoord3dv
#define __glewMultiTexCoord3dvARB glMultiTexCoord3dvARB
#define __glewMultiTexCoord3f glMultiTexCoord3f
#define __glewMultiTexCoord3fARB glMultiTexCoord3fARB
#define __glewMultiTexCoord3fv glMultiTexCoord3fv
#define __glewMultiTexCoord3fvARB glMultiTexCoord3fvARB
#define __glewMultiTexCoord3hNV glMultiTexCoord3hNV
#define __glewMultiTexCoord3hvNV glMultiTexCoord3hvNV
#define __glewMultiTexCoord3i glMultiTexCoord3i
#define __glewMultiTexCoord3iARB glMultiTexCoord3iARB
#define __glewMultiTexCoord3iv glMultiTexCoord3iv
#define __glewMultiTexCoord3ivARB glMultiTexCoord3ivARB
#define __glewMultiTexCoord3s glMultiTexCoord3s
#define __glewMultiTexCoord3sARB glMultiTexCoord3sARB
#define __glewMultiTexCoord3sv glMultiTexCoord3sv
#define __glewMultiTexCoord3svARB glMultiTexCoord3svARB
#define __glewMultiTexCoord3xOES glMultiTexCoord3xOES
#define __glewMultiTexCoord3xvOES glMultiTexCoord3xvOES
#define __glewMultiTexCoord4bOES glMultiTexCoord4bOES
#define __glewMultiTexCoord4bvOES glMultiTexCoord4bvOES
#define __glewMultiTexCoord4d glMultiTexCoord4d
#define __glewMultiTexCoord4dARB glMultiTexCoord4dARB
#define __glewMultiTexCoord4dv glMultiTexCoord4dv
#define __glewMultiTexCoord4dvARB glMultiTexCoord4dvARB
#define __glewMultiTexCoord4f glMultiTexCoord4f
#define __glewMultiTexCoord4fARB glMultiTexCoord4fARB
#define __glewMultiTexCoord4fv glMultiTexCoord4fv
#define __glewMultiTexCoord4fvARB glMultiTexCoord4fvARB
#define __glewMultiTexCoord4hNV glMultiTexCoord4hNV
#define __glewMultiTexCoord4hvNV glMultiTexCoord4hvNV
#define __glewMultiTexCoord4i glMultiTexCoord4i
#define __glewMultiTexCoord4iARB glMultiTexCoord4iARB
#define __glewMultiTexCoord4iv glMultiTexCoord4iv
#define __glewMultiTexCoord4ivARB glMultiTexCoord4ivARB
#define __glewMultiTexCoord4s glMultiTexCoord4s
#define __glewMultiTexCoord4sARB glMultiTexCoord4sARB
#define __glewMultiTexCoord4sv glMultiTexCoord4sv
#define __glewMultiTexCoord4svARB glMultiTexCoord4svARB
#define __glewMultiTexCoord4xOES glMultiTexCoord4xOES
#define __glewMultiTexCoord4xvOES glMultiTexCoord4xvOES
#define __glewMultiTexCoordP1ui glMultiTexCoordP1ui
#define __glewMultiTexCoordP1uiv glMultiTexCoordP1uiv
#define __glewMultiTexCoordP2ui glMultiTexCoordP2ui
#define __glewMultiTexCoordP2uiv glMultiTexCoordP2uiv
#define __glewMultiTexCoordP3ui glMultiTexCoordP3ui
#define __glewMultiTexCoordP3uiv glMultiTexCoordP3uiv
#define __glewMultiTexCoordP4ui glMultiTexCoordP4ui
#define __glewMultiTexCoordP4uiv glMultiTexCoordP4uiv
#define __glewMultiTexCoordPointerEXT glMultiTexCoordPointerEXT
#define __glewMultiTexEnvfEXT glMultiTexEnvfEXT
#define __glewMultiTexEnvfvEXT glMultiTexEnvfvEXT
#define __glewMultiTexEnviEXT glMultiTexEnviEXT
#define __glewMultiTexEnvivEXT glMultiTexEnvivEXT
#define __glewMultiTexGendEXT glMultiTexGendEXT
#define __glewMultiTexGendvEXT glMultiTexGendvEXT
#define __glewMultiTexGenfEXT glMultiTexGenfEXT
#define __glewMultiTexGenfvEXT glMultiTexGenfvEXT
#define __glewMultiTexGeniEXT glMultiTexGeniEXT
#define __glewMultiTexGenivEXT glMultiTexGenivEXT
#define __glewMultiTexImage1DEXT glMultiTexImage1DEXT
#define __glewMultiTexImage2DEXT glMultiTexImage2DEXT
#define __glewMultiTexImage3DEXT glMultiTexImage3DEXT
#define __glewMultiTexParameterIivEXT glMultiTexParameterIivEXT
#define __glewMultiTexParameterIuivEXT glMultiTexParameterIuivEXT
#define __glewMultiTexParameterfEXT glMultiTexParameterfEXT
#define __glewMultiTexParameterfvEXT glMultiTexParameterfvEXT
#define __glewMultiTexParameteriEXT glMultiTexParameteriEXT
#define __glewMultiTexParameterivEXT glMultiTexParameterivEXT
#define __glewMultiTexRenderbufferEXT glMultiTexRenderbufferEXT
#define __glewMultiTexSubImage1DEXT glMultiTexSubImage1DEXT
#define __glewMultiTexSubImage2DEXT glMultiTexSubImage2DEXT
#define __glewMultiTexSubImage3DEXT glMultiTexSubImage3DEXT
#define __glewMulticastBarrierNV glMulticastBarrierNV
#define __glewMulticastBlitFramebufferNV glMulticastBlitFramebufferNV
#define __glewMulticastBufferSubDataNV glMulticastBufferSubDataNV
#define __glewMulticastCopyBufferSubDataNV glMulticastCopyBufferSubDataNV
#define __glewMulticastCopyImageSubDataNV glMulticastCopyImageSubDataNV
#define __glewMulticastFramebufferSampleLocationsfvNV glMulticastFramebufferSampleLocationsfvNV
#define __glewMulticastGetQueryObjecti64vNV glMulticastGetQueryObjecti64vNV
#define __glewMulticastGetQueryObjectivNV glMulticastGetQueryObjectivNV
#define __glewMulticastGetQueryObjectui64vNV glMulticastGetQueryObjectui64vNV
#define __glewMulticastGetQueryObjectuivNV glMulticastGetQueryObjectuivNV
#define __glewMulticastWaitSyncNV glMulticastWaitSyncNV
#define __glewNamedBufferAttachMemoryNV glNamedBufferAttachMemoryNV
#define __glewNamedBufferData glNamedBufferData
#define __glewNamedBufferDataEXT glNamedBufferDataEXT
#define __glewNamedBufferPageCommitmentARB glNamedBufferPageCommitmentARB
#define __glewNamedBufferPageCommitmentEXT glNamedBufferPageCommitmentEXT
#define __glewNamedBufferStorage glNamedBufferStorage
#define __glewNamedBufferStorageEXT glNamedBufferStorageEXT
#define __glewNamedBufferStorageExternalEXT glNamedBufferStorageExternalEXT
#define __glewNamedBufferStorageMemEXT glNamedBufferStorageMemEXT
#define __glewNamedBufferSubData glNamedBufferSubData
#define __glewNamedBufferSubDataEXT glNamedBufferSubDataEXT
#define __glewNamedCopyBufferSubDataEXT glNamedCopyBufferSubDataEXT
#define __glewNamedFramebufferDrawBuffer glNamedFramebufferDrawBuffer
#define __glewNamedFramebufferDrawBuffers glNamedFramebufferDrawBuffers
#define __glewNamedFramebufferParameteri glNamedFramebufferParameteri
#define __glewNamedFramebufferParameteriEXT glNamedFramebufferParameteriEXT
#define __glewNamedFramebufferReadBuffer glNamedFramebufferReadBuffer
#define __glewNamedFramebufferRenderbuffer glNamedFramebufferRenderbuffer
#define __glewNamedFramebufferRenderbufferEXT glNamedFramebufferRenderbufferEXT
#define __glewNamedFramebufferSampleLocationsfvARB glNamedFramebufferSampleLocationsfvARB
#define __glewNamedFramebufferSampleLocationsfvNV glNamedFramebufferSampleLocationsfvNV
#define __glewNamedFramebufferSamplePositionsfvAMD glNamedFramebufferSamplePositionsfvAMD
#define __glewNamedFramebufferTexture glNamedFramebufferTexture
#define __glewNamedFramebufferTexture1DEXT glNamedFramebufferTexture1DEXT
#define __glewNamedFramebufferTexture2DEXT glNamedFramebufferTexture2DEXT
#define __glewNamedFramebufferTexture3DEXT glNamedFramebufferTexture3DEXT
#define __glewNamedFramebufferTextureEXT glNamedFramebufferTextureEXT
#define __glewNamedFramebufferTextureFaceEXT glNamedFramebufferTextureFaceEXT
#define __glewNamedFramebufferTextureLayer glNamedFramebufferTextureLayer
#define __glewNamedFramebufferTextureLayerEXT glNamedFramebufferTextureLayerEXT
#define __glewNamedProgramLocalParameter4dEXT glNamedProgramLocalParameter4dEXT
#define __glewNamedProgramLocalParameter4dvEXT glNamedProgramLocalParameter4dvEXT
#define __glewNamedProgramLocalParameter4fEXT glNamedProgramLocalParameter4fEXT
#define __glewNamedProgramLocalParameter4fvEXT glNamedProgramLocalParameter4fvEXT
#define __glewNamedProgramLocalParameterI4iEXT glNamedProgramLocalParameterI4iEXT
#define __glewNamedProgramLocalParameterI4ivEXT glNamedProgramLocalParameterI4ivEXT
#define __glewNamedProgramLocalParameterI4uiEXT glNamedProgramLocalParameterI4uiEXT
#define __glewNamedProgramLocalParameterI4uivEXT glNamedProgramLocalParameterI4uivEXT
#define __glewNamedProgramLocalParameters4fvEXT glNamedProgramLocalParameters4fvEXT
#define __glewNamedProgramLocalParametersI4ivEXT glNamedProgramLocalParametersI4ivEXT
#define __glewNamedProgramLocalParametersI4uivEXT glNamedProgramLocalParametersI4uivEXT
#define __glewNamedProgramStringEXT glNamedProgramStringEXT
#define __glewNamedRenderbufferStorage glNamedRenderbufferStorage
#define __glewNamedRenderbufferStorageEXT glNamedRenderbufferStorageEXT
#define __glewNamedRenderbufferStorageMultisample glNamedRenderbufferStorageMultisample
#define __glewNamedRenderbufferStorageMultisampleAdvancedAMD glNamedRenderbufferStorageMultisampleAdvancedAMD
#define __glewNamedRenderbufferStorageMultisampleCoverageEXT glNamedRenderbufferStorageMultisampleCoverageEXT
#define __glewNamedRenderbufferStorageMultisampleEXT glNamedRenderbufferStorageMultisampleEXT
#define __glewNamedStringARB glNamedStringARB
#define __glewNewObjectBufferATI glNewObjectBufferATI
#define __glewNormal3fVertex3fSUN glNormal3fVertex3fSUN
#define __glewNormal3fVertex3fvSUN glNormal3fVertex3fvSUN
#define __glewNormal3hNV glNormal3hNV
#define __glewNormal3hvNV glNormal3hvNV
#define __glewNormal3xOES glNormal3xOES
#define __glewNormal3xvOES glNormal3xvOES
#define __glewNormalFormatNV glNormalFormatNV
#define __glewNormalP3ui glNormalP3ui
#define __glewNormalP3uiv glNormalP3uiv
#define __glewNormalPointerEXT glNormalPointerEXT
#define __glewNormalPointerListIBM glNormalPointerListIBM
#define __glewNormalPointervINTEL glNormalPointervINTEL
#define __glewNormalStream3bATI glNormalStream3bATI
#define __glewNormalStream3bvATI glNormalStream3bvATI
#define __glewNormalStream3dATI glNormalStream3dATI
#define __glewNormalStream3dvATI glNormalStream3dvATI
#define __glewNormalStream3fATI glNormalStream3fATI
#define __glewNormalStream3fvATI glNormalStream3fvATI
#define __glewNormalStream3iATI glNormalStream3iATI
#define __glewNormalStream3ivATI glNormalStream3ivATI
#define __glewNormalStream3sATI glNormalStream3sATI
#define __glewNormalStream3svATI glNormalStream3svATI
#define __glewObjectLabel glObjectLabel
#define __glewObjectPtrLabel glObjectPtrLabel
#define __glewObjectPurgeableAPPLE glObjectPurgeableAPPLE
#define __glewObjectUnpurgeableAPPLE glObjectUnpurgeableAPPLE
#define __glewOrthofOES glOrthofOES
#define __glewOrthoxOES glOrthoxOES
#define __glewPNTrianglesfATI glPNTrianglesfATI
#define __glewPNTrianglesiATI glPNTrianglesiATI
#define __glewPassTexCoordATI glPassTexCoordATI
#define __glewPassThroughxOES glPassThroughxOES
#define __glewPatchParameterfv glPatchParameterfv
#define __glewPatchParameteri glPatchParameteri
#define __glewPathColorGenNV glPathColorGenNV
#define __glewPathCommandsNV glPathCommandsNV
#define __glewPathCoordsNV glPathCoordsNV
#define __glewPathCoverDepthFuncNV glPathCoverDepthFuncNV
#define __glewPathDashArrayNV glPathDashArrayNV
#define __glewPathFogGenNV glPathFogGenNV
#define __glewPathGlyphIndexArrayNV glPathGlyphIndexArrayNV
#define __glewPathGlyphIndexRangeNV glPathGlyphIndexRangeNV
#define __glewPathGlyphRangeNV glPathGlyphRangeNV
#define __glewPathGlyphsNV glPathGlyphsNV
#define __glewPathMemoryGlyphIndexArrayNV glPathMemoryGlyphIndexArrayNV
#define __glewPathParameterfNV glPathParameterfNV
#define __glewPathParameterfvNV glPathParameterfvNV
#define __glewPathParameteriNV glPathParameteriNV
#define __glewPathParameterivNV glPathParameterivNV
#define __glewPathStencilDepthOffsetNV glPathStencilDepthOffsetNV
#define __glewPathStencilFuncNV glPathStencilFuncNV
#define __glewPathStringNV glPathStringNV
#define __glewPathSubCommandsNV glPathSubCommandsNV
#define __glewPathSubCoordsNV glPathSubCoordsNV
#define __glewPathTexGenNV glPathTexGenNV
#define __glewPauseTransformFeedback glPauseTransformFeedback
#define __glewPauseTransformFeedbackNV glPauseTransformFeedbackNV
#define __glewPixelDataRangeNV glPixelDataRangeNV
#define __glewPixelMapx glPixelMapx
#define __glewPixelStorex glPixelStorex
#define __glewPixelTexGenParameterfSGIS glPixelTexGenParameterfSGIS
#define __glewPixelTexGenParameterfvSGIS glPixelTexGenParameterfvSGIS
#define __glewPixelTexGenParameteriSGIS glPixelTexGenParameteriSGIS
#define __glewPixelTexGenParameterivSGIS glPixelTexGenParameterivSGIS
#define __glewPixelTexGenSGIX glPixelTexGenSGIX
#define __glewPixelTransferxOES glPixelTransferxOES
#define __glewPixelTransformParameterfEXT glPixelTransformParameterfEXT
#define __glewPixelTransformParameterfvEXT glPixelTransformParameterfvEXT
#define __glewPixelTransformParameteriEXT glPixelTransformParameteriEXT
#define __glewPixelTransformParameterivEXT glPixelTransformParameterivEXT
#define __glewPixelZoomxOES glPixelZoomxOES
#define __glewPointAlongPathNV glPointAlongPathNV
#define __glewPointParameterf glPointParameterf
#define __glewPointParameterfARB glPointParameterfARB
#define __glewPointParameterfEXT glPointParameterfEXT
#define __glewPointParameterfSGIS glPointParameterfSGIS
#define __glewPointParameterfv glPointParameterfv
#define __glewPointParameterfvARB glPointParameterfvARB
#define __glewPointParameterfvEXT glPointParameterfvEXT
#define __glewPointParameterfvSGIS glPointParameterfvSGIS
#define __glewPointParameteri glPointParameteri
#define __glewPointParameteriNV glPointParameteriNV
#define __glewPointParameteriv glPointParameteriv
#define __glewPointParameterivNV glPointParameterivNV
#define __glewPointParameterxvOES glPointParameterxvOES
#define __glewPointSizexOES glPointSizexOES
#define __glewPollAsyncSGIX glPollAsyncSGIX
#define __glewPollInstrumentsSGIX glPollInstrumentsSGIX
#define __glewPolygonOffsetClamp glPolygonOffsetClamp
#define __glewPolygonOffsetClampEXT glPolygonOffsetClampEXT
#define __glewPolygonOffsetEXT glPolygonOffsetEXT
#define __glewPolygonOffsetxOES glPolygonOffsetxOES
#define __glewPopDebugGroup glPopDebugGroup
#define __glewPopGroupMarkerEXT glPopGroupMarkerEXT
#define __glewPresentFrameDualFillNV glPresentFrameDualFillNV
#define __glewPresentFrameKeyedNV glPresentFrameKeyedNV
#define __glewPrimitiveBoundingBoxARB glPrimitiveBoundingBoxARB
#define __glewPrimitiveRestartIndex glPrimitiveRestartIndex
#define __glewPrimitiveRestartIndexNV glPrimitiveRestartIndexNV
#define __glewPrimitiveRestartNV glPrimitiveRestartNV
#define __glewPrioritizeTexturesEXT glPrioritizeTexturesEXT
#define __glewPrioritizeTexturesxOES glPrioritizeTexturesxOES
#define __glewProgramBinary glProgramBinary
#define __glewProgramBufferParametersIivNV glProgramBufferParametersIivNV
#define __glewProgramBufferParametersIuivNV glProgramBufferParametersIuivNV
#define __glewProgramBufferParametersfvNV glProgramBufferParametersfvNV
#define __glewProgramEnvParameter4dARB glProgramEnvParameter4dARB
#define __glewProgramEnvParameter4dvARB glProgramEnvParameter4dvARB
#define __glewProgramEnvParameter4fARB glProgramEnvParameter4fARB
#define __glewProgramEnvParameter4fvARB glProgramEnvParameter4fvARB
#define __glewProgramEnvParameterI4iNV glProgramEnvParameterI4iNV
#define __glewProgramEnvParameterI4ivNV glProgramEnvParameterI4ivNV
#define __glewProgramEnvParameterI4uiNV glProgramEnvParameterI4uiNV
#define __glewProgramEnvParameterI4uivNV glProgramEnvParameterI4uivNV
#define __glewProgramEnvParameters4fvEXT glProgramEnvParameters4fvEXT
#define __glewProgramEnvParametersI4ivNV glProgramEnvParametersI4ivNV
#define __glewProgramEnvParametersI4uivNV glProgramEnvParametersI4uivNV
#define __glewProgramLocalParameter4dARB glProgramLocalParameter4dARB
#define __glewProgramLocalParameter4dvARB glProgramLocalParameter4dvARB
#define __glewProgramLocalParameter4fARB glProgramLocalParameter4fARB
#define __glewProgramLocalParameter4fvARB glProgramLocalParameter4fvARB
#define __glewProgramLocalParameterI4iNV glProgramLocalParameterI4iNV
#define __glewProgramLocalParameterI4ivNV glProgramLocalParameterI4ivNV
#define __glewProgramLocalParameterI4uiNV glProgramLocalParameterI4uiNV
#define __glewProgramLocalParameterI4uivNV glProgramLocalParameterI4uivNV
#define __glewProgramLocalParameters4fvEXT glProgramLocalParameters4fvEXT
#define __glewProgramLocalParametersI4ivNV glProgramLocalParametersI4ivNV
#define __glewProgramLocalParametersI4uivNV glProgramLocalParametersI4uivNV
#define __glewProgramNamedParameter4dNV glProgramNamedParameter4dNV
#define __glewProgramNamedParameter4dvNV glProgramNamedParameter4dvNV
#define __glewProgramNamedParameter4fNV glProgramNamedParameter4fNV
#define __glewProgramNamedParameter4fvNV glProgramNamedParameter4fvNV
#define __glewProgramParameter4dNV glProgramParameter4dNV
#define __glewProgramParameter4dvNV glProgramParameter4dvNV
#define __glewProgramParameter4fNV glProgramParameter4fNV
#define __glewProgramParameter4fvNV glProgramParameter4fvNV
#define __glewProgramParameteri glProgramParameteri
#define __glewProgramParameteriARB glProgramParameteriARB
#define __glewProgramParameteriEXT glProgramParameteriEXT
#define __glewProgramParameters4dvNV glProgramParameters4dvNV
#define __glewProgramParameters4fvNV glProgramParameters4fvNV
#define __glewProgramPathFragmentInputGenNV glProgramPathFragmentInputGenNV
#define __glewProgramStringARB glProgramStringARB
#define __glewProgramSubroutineParametersuivNV glProgramSubroutineParametersuivNV
#define __glewProgramUniform1d glProgramUniform1d
#define __glewProgramUniform1dEXT glProgramUniform1dEXT
#define __glewProgramUniform1dv glProgramUniform1dv
#define __glewProgramUniform1dvEXT glProgramUniform1dvEXT
#define __glewProgramUniform1f glProgramUniform1f
#define __glewProgramUniform1fEXT glProgramUniform1fEXT
#define __glewProgramUniform1fv glProgramUniform1fv
#define __glewProgramUniform1fvEXT glProgramUniform1fvEXT
#define __glewProgramUniform1i glProgramUniform1i
#define __glewProgramUniform1i64ARB glProgramUniform1i64ARB
#define __glewProgramUniform1i64NV glProgramUniform1i64NV
#define __glewProgramUniform1i64vARB glProgramUniform1i64vARB
#define __glewProgramUniform1i64vNV glProgramUniform1i64vNV
#define __glewProgramUniform1iEXT glProgramUniform1iEXT
#define __glewProgramUniform1iv glProgramUniform1iv
#define __glewProgramUniform1ivEXT glProgramUniform1ivEXT
#define __glewProgramUniform1ui glProgramUniform1ui
#define __glewProgramUniform1ui64ARB glProgramUniform1ui64ARB
#define __glewProgramUniform1ui64NV glProgramUniform1ui64NV
#define __glewProgramUniform1ui64vARB glProgramUniform1ui64vARB
#define __glewProgramUniform1ui64vNV glProgramUniform1ui64vNV
#define __glewProgramUniform1uiEXT glProgramUniform1uiEXT
#define __glewProgramUniform1uiv glProgramUniform1uiv
#define __glewProgramUniform1uivEXT glProgramUniform1uivEXT
#define __glewProgramUniform2d glProgramUniform2d
#define __glewProgramUniform2dEXT glProgramUniform2dEXT
#define __glewProgramUniform2dv glProgramUniform2dv
#define __glewProgramUniform2dvEXT glProgramUniform2dvEXT
#define __glewProgramUniform2f glProgramUniform2f
#define __glewProgramUniform2fEXT glProgramUniform2fEXT
#define __glewProgramUniform2fv glProgramUniform2fv
#define __glewProgramUniform2fvEXT glProgramUniform2fvEXT
#define __glewProgramUniform2i glProgramUniform2i
#define __glewProgramUniform2i64ARB glProgramUniform2i64ARB
#define __glewProgramUniform2i64NV glProgramUniform2i64NV
#define __glewProgramUniform2i64vARB glProgramUniform2i64vARB
#define __glewProgramUniform2i64vNV glProgramUniform2i64vNV
#define __glewProgramUniform2iEXT glProgramUniform2iEXT
#define __glewProgramUniform2iv glProgramUniform2iv
#define __glewProgramUniform2ivEXT glProgramUniform2ivEXT
#define __glewProgramUniform2ui glProgramUniform2ui
#define __glewProgramUniform2ui64ARB glProgramUniform2ui64ARB
#define __glewProgramUniform2ui64NV glProgramUniform2ui64NV
#define __glewProgramUniform2ui64vARB glProgramUniform2ui64vARB
#define __glewProgramUniform2ui64vNV glProgramUniform2ui64vNV
#define __glewProgramUniform2uiEXT glProgramUniform2uiEXT
#define __glewProgramUniform2uiv glProgramUniform2uiv
#define __glewProgramUniform2uivEXT glProgramUniform2uivEXT
#define __glewProgramUniform3d glProgramUniform3d
#define __glewProgramUniform3dEXT glProgramUniform3dEXT
#define __glewProgramUniform3dv glProgramUniform3dv
#define __glewProgramUniform3dvEXT glProgramUniform3dvEXT
#define __glewProgramUniform3f glProgramUniform3f
#define __glewProgramUniform3fEXT glProgramUniform3fEXT
#define __glewProgramUniform3fv glProgramUniform3fv
#define __glewProgramUniform3fvEXT glProgramUniform3fvEXT
#define __glewProgramUniform3i glProgramUniform3i
#define __glewProgramUniform3i64ARB glProgramUniform3i64ARB
#define __glewProgramUniform3i64NV glProgramUniform3i64NV
#define __glewProgramUniform3i64vARB glProgramUniform3i64vARB
#define __glewProgramUniform3i64vNV glProgramUniform3i64vNV
#define __glewProgramUniform3iEXT glProgramUniform3iEXT
#define __glewProgramUniform3iv glProgramUniform3iv
#define __glewProgramUniform3ivEXT glProgramUniform3ivEXT
#define __glewProgramUniform3ui glProgramUniform3ui
#define __glewProgramUniform3ui64ARB glProgramUniform3ui64ARB
#define __glewProgramUniform3ui64NV glProgramUniform3ui64NV
#define __glewProgramUniform3ui64vARB glProgramUniform3ui64vARB
#define __glewProgramUniform3ui64vNV glProgramUniform3ui64vNV
#define __glewProgramUniform3uiEXT glProgramUniform3uiEXT
#define __glewProgramUniform3uiv glProgramUniform3uiv
#define __glewProgramUniform3uivEXT glProgramUniform3uivEXT
#define __glewProgramUniform4d glProgramUniform4d
#define __glewProgramUniform4dEXT glProgramUniform4dEXT
#define __glewProgramUniform4dv glProgramUniform4dv
#define __glewProgramUniform4dvEXT glProgramUniform4dvEXT
#define __glewProgramUniform4f glProgramUniform4f
#define __glewProgramUniform4fEXT glProgramUniform4fEXT
#define __glewProgramUniform4fv glProgramUniform4fv
#define __glewProgramUniform4fvEXT glProgramUniform4fvEXT
#define __glewProgramUniform4i glProgramUniform4i
#define __glewProgramUniform4i64ARB glProgramUniform4i64ARB
#define __glewProgramUniform4i64NV glProgramUniform4i64NV
#define __glewProgramUniform4i64vARB glProgramUniform4i64vARB
#define __glewProgramUniform4i64vNV glProgramUniform4i64vNV
#define __glewProgramUniform4iEXT glProgramUniform4iEXT
#define __glewProgramUniform4iv glProgramUniform4iv
#define __glewProgramUniform4ivEXT glProgramUniform4ivEXT
#define __glewProgramUniform4ui glProgramUniform4ui
#define __glewProgramUniform4ui64ARB glProgramUniform4ui64ARB
#define __glewProgramUniform4ui64NV glProgramUniform4ui64NV
#define __glewProgramUniform4ui64vARB glProgramUniform4ui64vARB
#define __glewProgramUniform4ui64vNV glProgramUniform4ui64vNV
#define __glewProgramUniform4uiEXT glProgramUniform4uiEXT
#define __glewProgramUniform4uiv glProgramUniform4uiv
#define __glewProgramUniform4uivEXT glProgramUniform4uivEXT
#define __glewProgramUniformHandleui64ARB glProgramUniformHandleui64ARB
#define __glewProgramUniformHandleui64NV glProgramUniformHandleui64NV
#define __glewProgramUniformHandleui64vARB glProgramUniformHandleui64vARB
#define __glewProgramUniformHandleui64vNV glProgramUniformHandleui64vNV
#define __glewProgramUniformMatrix2dv glProgramUniformMatrix2dv
#define __glewProgramUniformMatrix2dvEXT glProgramUniformMatrix2dvEXT
#define __glewProgramUniformMatrix2fv glProgramUniformMatrix2fv
#define __glewProgramUniformMatrix2fvEXT glProgramUniformMatrix2fvEXT
#define __glewProgramUniformMatrix2x3dv glProgramUniformMatrix2x3dv
#define __glewProgramUniformMatrix2x3dvEXT glProgramUniformMatrix2x3dvEXT
#define __glewProgramUniformMatrix2x3fv glProgramUniformMatrix2x3fv
#define __glewProgramUniformMatrix2x3fvEXT glProgramUniformMatrix2x3fvEXT
#define __glewProgramUniformMatrix2x4dv glProgramUniformMatrix2x4dv
#define __glewProgramUniformMatrix2x4dvEXT glProgramUniformMatrix2x4dvEXT
#define __glewProgramUniformMatrix2x4fv glProgramUniformMatrix2x4fv
#define __glewProgramUniformMatrix2x4fvEXT glProgramUniformMatrix2x4fvEXT
#define __glewProgramUniformMatrix3dv glProgramUniformMatrix3dv
#define __glewProgramUniformMatrix3dvEXT glProgramUniformMatrix3dvEXT
#define __glewProgramUniformMatrix3fv glProgramUniformMatrix3fv
#define __glewProgramUniformMatrix3fvEXT glProgramUniformMatrix3fvEXT
#define __glewProgramUniformMatrix3x2dv glProgramUniformMatrix3x2dv
#define __glewProgramUniformMatrix3x2dvEXT glProgramUniformMatrix3x2dvEXT
#define __glewProgramUniformMatrix3x2fv glProgramUniformMatrix3x2fv
#define __glewProgramUniformMatrix3x2fvEXT glProgramUniformMatrix3x2fvEXT
#define __glewProgramUniformMatrix3x4dv glProgramUniformMatrix3x4dv
#define __glewProgramUniformMatrix3x4dvEXT glProgramUniformMatrix3x4dvEXT
#define __glewProgramUniformMatrix3x4fv glProgramUniformMatrix3x4fv
#define __glewProgramUniformMatrix3x4fvEXT glProgramUniformMatrix3x4fvEXT
#define __glewProgramUniformMatrix4dv glProgramUniformMatrix4dv
#define __glewProgramUniformMatrix4dvEXT glProgramUniformMatrix4dvEXT
#define __glewProgramUniformMatrix4fv glProgramUniformMatrix4fv
#define __glewProgramUniformMatrix4fvEXT glProgramUniformMatrix4fvEXT
#define __glewProgramUniformMatrix4x2dv glProgramUniformMatrix4x2dv
#define __glewProgramUniformMatrix4x2dvEXT glProgramUniformMatrix4x2dvEXT
#define __glewProgramUniformMatrix4x2fv glProgramUniformMatrix4x2fv
#define __glewProgramUniformMatrix4x2fvEXT glProgramUniformMatrix4x2fvEXT
#define __glewProgramUniformMatrix4x3dv glProgramUniformMatrix4x3dv
#define __glewProgramUniformMatrix4x3dvEXT glProgramUniformMatrix4x3dvEXT
#define __glewProgramUniformMatrix4x3fv glProgramUniformMatrix4x3fv
#define __glewProgramUniformMatrix4x3fvEXT glProgramUniformMatrix4x3fvEXT
#define __glewProgramUniformui64NV glProgramUniformui64NV
#define __glewProgramUniformui64vNV glProgramUniformui64vNV
#define __glewProgramVertexLimitNV glProgramVertexLimitNV
#define __glewProvokingVertex glProvokingVertex
#define __glewProvokingVertexEXT glProvokingVertexEXT
#define __glewPushClientAttribDefaultEXT glPushClientAttribDefaultEXT
#define __glewPushDebugGroup glPushDebugGroup
#define __glewPushGroupMarkerEXT glPushGroupMarkerEXT
#define __glewQueryCounter glQueryCounter
#define __glewQueryMatrixxOES glQueryMatrixxOES
#define __glewQueryObjectParameteruiAMD glQueryObjectParameteruiAMD
#define __glewQueryResourceNV glQueryResourceNV
#define __glewQueryResourceTagNV glQueryResourceTagNV
#define __glewRasterPos2xOES glRasterPos2xOES
#define __glewRasterPos2xvOES glRasterPos2xvOES
#define __glewRasterPos3xOES glRasterPos3xOES
#define __glewRasterPos3xvOES glRasterPos3xvOES
#define __glewRasterPos4xOES glRasterPos4xOES
#define __glewRasterPos4xvOES glRasterPos4xvOES
#define __glewRasterSamplesEXT glRasterSamplesEXT
#define __glewReadInstrumentsSGIX glReadInstrumentsSGIX
#define __glewReadnPixels glReadnPixels
#define __glewReadnPixelsARB glReadnPixelsARB
#define __glewRectxOES glRectxOES
#define __glewRectxvOES glRectxvOES
#define __glewReferencePlaneSGIX glReferencePlaneSGIX
#define __glewReleaseKeyedMutexWin32EXT glReleaseKeyedMutexWin32EXT
#define __glewReleaseShaderCompiler glReleaseShaderCompiler
#define __glewRenderGpuMaskNV glRenderGpuMaskNV
#define __glewRenderbufferStorage glRenderbufferStorage
#define __glewRenderbufferStorageEXT glRenderbufferStorageEXT
#define __glewRenderbufferStorageMultisample glRenderbufferStorageMultisample
#define __glewRenderbufferStorageMultisampleAdvancedAMD glRenderbufferStorageMultisampleAdvancedAMD
#define __glewRenderbufferStorageMultisampleCoverageNV glRenderbufferStorageMultisampleCoverageNV
#define __glewRenderbufferStorageMultisampleEXT glRenderbufferStorageMultisampleEXT
#define __glewReplacementCodePointerSUN glReplacementCodePointerSUN
#define __glewReplacementCodeubSUN glReplacementCodeubSUN
#define __glewReplacementCodeubvSUN glReplacementCodeubvSUN
#define __glewReplacementCodeuiColor3fVertex3fSUN glReplacementCodeuiColor3fVertex3fSUN
#define __glewReplacementCodeuiColor3fVertex3fvSUN glReplacementCodeuiColor3fVertex3fvSUN
#define __glewReplacementCodeuiColor4fNormal3fVertex3fSUN glReplacementCodeuiColor4fNormal3fVertex3fSUN
#define __glewReplacementCodeuiColor4fNormal3fVertex3fvSUN glReplacementCodeuiColor4fNormal3fVertex3fvSUN
#define __glewReplacementCodeuiColor4ubVertex3fSUN glReplacementCodeuiColor4ubVertex3fSUN
#define __glewReplacementCodeuiColor4ubVertex3fvSUN glReplacementCodeuiColor4ubVertex3fvSUN
#define __glewReplacementCodeuiNormal3fVertex3fSUN glReplacementCodeuiNormal3fVertex3fSUN
#define __glewReplacementCodeuiNormal3fVertex3fvSUN glReplacementCodeuiNormal3fVertex3fvSUN
#define __glewReplacementCodeuiSUN glReplacementCodeuiSUN
#define __glewReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fSUN glReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fSUN
#define __glewReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fvSUN glReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fvSUN
#define __glewReplacementCodeuiTexCoord2fNormal3fVertex3fSUN glReplacementCodeuiTexCoord2fNormal3fVertex3fSUN
#define __glewReplacementCodeuiTexCoord2fNormal3fVertex3fvSUN glReplacementCodeuiTexCoord2fNormal3fVertex3fvSUN
#define __glewReplacementCodeuiTexCoord2fVertex3fSUN glReplacementCodeuiTexCoord2fVertex3fSUN
#define __glewReplacementCodeuiTexCoord2fVertex3fvSUN glReplacementCodeuiTexCoord2fVertex3fvSUN
#define __glewReplacementCodeuiVertex3fSUN glReplacementCodeuiVertex3fSUN
#define __glewReplacementCodeuiVertex3fvSUN glReplacementCodeuiVertex3fvSUN
#define __glewReplacementCodeuivSUN glReplacementCodeuivSUN
#define __glewReplacementCodeusSUN glReplacementCodeusSUN
#define __glewReplacementCodeusvSUN glReplacementCodeusvSUN
#define __glewRequestResidentProgramsNV glRequestResidentProgramsNV
#define __glewResetHistogram glResetHistogram
#define __glewResetHistogramEXT glResetHistogramEXT
#define __glewResetMemoryObjectParameterNV glResetMemoryObjectParameterNV
#define __glewResetMinmax glResetMinmax
#define __glewResetMinmaxEXT glResetMinmaxEXT
#define __glewResizeBuffersMESA glResizeBuffersMESA
#define __glewResolveDepthValuesNV glResolveDepthValuesNV
#define __glewResumeTransformFeedback glResumeTransformFeedback
#define __glewResumeTransformFeedbackNV glResumeTransformFeedbackNV
#define __glewRotatexOES glRotatexOES
#define __glewSampleCoverage glSampleCoverage
#define __glewSampleCoverageARB glSampleCoverageARB
#define __glewSampleMapATI glSampleMapATI
#define __glewSampleMaskEXT glSampleMaskEXT
#define __glewSampleMaskIndexedNV glSampleMaskIndexedNV
#define __glewSampleMaskSGIS glSampleMaskSGIS
#define __glewSampleMaski glSampleMaski
#define __glewSamplePatternEXT glSamplePatternEXT
#define __glewSamplePatternSGIS glSamplePatternSGIS
#define __glewSamplerParameterIiv glSamplerParameterIiv
#define __glewSamplerParameterIuiv glSamplerParameterIuiv
#define __glewSamplerParameterf glSamplerParameterf
#define __glewSamplerParameterfv glSamplerParameterfv
#define __glewSamplerParameteri glSamplerParameteri
#define __glewSamplerParameteriv glSamplerParameteriv
#define __glewScalexOES glScalexOES
#define __glewScissorArrayv glScissorArrayv
#define __glewScissorExclusiveArrayvNV glScissorExclusiveArrayvNV
#define __glewScissorExclusiveNV glScissorExclusiveNV
#define __glewScissorIndexed glScissorIndexed
#define __glewScissorIndexedv glScissorIndexedv
#define __glewSecondaryColor3b glSecondaryColor3b
#define __glewSecondaryColor3bEXT glSecondaryColor3bEXT
#define __glewSecondaryColor3bv glSecondaryColor3bv
#define __glewSecondaryColor3bvEXT glSecondaryColor3bvEXT
#define __glewSecondaryColor3d glSecondaryColor3d
#define __glewSecondaryColor3dEXT glSecondaryColor3dEXT
#define __glewSecondaryColor3dv glSecondaryColor3dv
#define __glewSecondaryColor3dvEXT glSecondaryColor3dvEXT
#define __glewSecondaryColor3f glSecondaryColor3f
#define __glewSecondaryColor3fEXT glSecondaryColor3fEXT
#define __glewSecondaryColor3fv glSecondaryColor3fv
#define __glewSecondaryColor3fvEXT glSecondaryColor3fvEXT
#define __glewSecondaryColor3hNV glSecondaryColor3hNV
#define __glewSecondaryColor3hvNV glSecondaryColor3hvNV
#define __glewSecondaryColor3i glSecondaryColor3i
#define __glewSecondaryColor3iEXT glSecondaryColor3iEXT
#define __glewSecondaryColor3iv glSecondaryColor3iv
#define __glewSecondaryColor3ivEXT glSecondaryColor3ivEXT
#define __glewSecondaryColor3s glSecondaryColor3s
#define __glewSecondaryColor3sEXT glSecondaryColor3sEXT
#define __glewSecondaryColor3sv glSecondaryColor3sv
#define __glewSecondaryColor3svEXT glSecondaryColor3svEXT
#define __glewSecondaryColor3ub glSecondaryColor3ub
#define __glewSecondaryColor3ubEXT glSecondaryColor3ubEXT
#define __glewSecondaryColor3ubv glSecondaryColor3ubv
#define __glewSecondaryColor3ubvEXT glSecondaryColor3ubvEXT
#define __glewSecondaryColor3ui glSecondaryColor3ui
#define __glewSecondaryColor3uiEXT glSecondaryColor3uiEXT
#define __glewSecondaryColor3uiv glSecondaryColor3uiv
#define __glewSecondaryColor3uivEXT glSecondaryColor3uivEXT
#define __glewSecondaryColor3us glSecondaryColor3us
#define __glewSecondaryColor3usEXT glSecondaryColor3usEXT
#define __glewSecondaryColor3usv glSecondaryColor3usv
#define __glewSecondaryColor3usvEXT glSecondaryColor3usvEXT
#define __glewSecondaryColorFormatNV glSecondaryColorFormatNV
#define __glewSecondaryColorP3ui glSecondaryColorP3ui
#define __glewSecondaryColorP3uiv glSecondaryColorP3uiv
#define __glewSecondaryColorPointer glSecondaryColorPointer
#define __glewSecondaryColorPointerEXT glSecondaryColorPointerEXT
#define __glewSecondaryColorPointerListIBM glSecondaryColorPointerListIBM
#define __glewSelectPerfMonitorCountersAMD glSelectPerfMonitorCountersAMD
#define __glewSemaphoreParameterui64vEXT glSemaphoreParameterui64vEXT
#define __glewSeparableFilter2D glSeparableFilter2D
#define __glewSeparableFilter2DEXT glSeparableFilter2DEXT
#define __glewSetFenceAPPLE glSetFenceAPPLE
#define __glewSetFenceNV glSetFenceNV
#define __glewSetFragmentShaderConstantATI glSetFragmentShaderConstantATI
#define __glewSetInvariantEXT glSetInvariantEXT
#define __glewSetLocalConstantEXT glSetLocalConstantEXT
#define __glewSetMultisamplefvAMD glSetMultisamplefvAMD
#define __glewShaderBinary glShaderBinary
#define __glewShaderOp1EXT glShaderOp1EXT
#define __glewShaderOp2EXT glShaderOp2EXT
#define __glewShaderOp3EXT glShaderOp3EXT
#define __glewShaderSource glShaderSource
#define __glewShaderSourceARB glShaderSourceARB
#define __glewShaderStorageBlockBinding glShaderStorageBlockBinding
#define __glewShadingRateImageBarrierNV glShadingRateImageBarrierNV
#define __glewShadingRateImagePaletteNV glShadingRateImagePaletteNV
#define __glewShadingRateSampleOrderCustomNV glShadingRateSampleOrderCustomNV
#define __glewShadingRateSampleOrderNV glShadingRateSampleOrderNV
#define __glewSharpenTexFuncSGIS glSharpenTexFuncSGIS
#define __glewSignalSemaphoreEXT glSignalSemaphoreEXT
#define __glewSignalVkFenceNV glSignalVkFenceNV
#define __glewSignalVkSemaphoreNV glSignalVkSemaphoreNV
#define __glewSpecializeShader glSpecializeShader
#define __glewSpecializeShaderARB glSpecializeShaderARB
#define __glewSpriteParameterfSGIX glSpriteParameterfSGIX
#define __glewSpriteParameterfvSGIX glSpriteParameterfvSGIX
#define __glewSpriteParameteriSGIX glSpriteParameteriSGIX
#define __glewSpriteParameterivSGIX glSpriteParameterivSGIX
#define __glewStartInstrumentsSGIX glStartInstrumentsSGIX
#define __glewStateCaptureNV glStateCaptureNV
#define __glewStencilClearTagEXT glStencilClearTagEXT
#define __glewStencilFillPathInstancedNV glStencilFillPathInstancedNV
#define __glewStencilFillPathNV glStencilFillPathNV
#define __glewStencilFuncSeparate glStencilFuncSeparate
#define __glewStencilFuncSeparateATI glStencilFuncSeparateATI
#define __glewStencilMaskSeparate glStencilMaskSeparate
#define __glewStencilOpSeparate glStencilOpSeparate
#define __glewStencilOpSeparateATI glStencilOpSeparateATI
#define __glewStencilOpValueAMD glStencilOpValueAMD
#define __glewStencilStrokePathInstancedNV glStencilStrokePathInstancedNV
#define __glewStencilStrokePathNV glStencilStrokePathNV
#define __glewStencilThenCoverFillPathInstancedNV glStencilThenCoverFillPathInstancedNV
#define __glewStencilThenCoverFillPathNV glStencilThenCoverFillPathNV
#define __glewStencilThenCoverStrokePathInstancedNV glStencilThenCoverStrokePathInstancedNV
#define __glewStencilThenCoverStrokePathNV glStencilThenCoverStrokePathNV
#define __glewStopInstrumentsSGIX glStopInstrumentsSGIX
#define __glewStringMarkerGREMEDY glStringMarkerGREMEDY
#define __glewSubpixelPrecisionBiasNV glSubpixelPrecisionBiasNV
#define __glewSwizzleEXT glSwizzleEXT
#define __glewSyncTextureINTEL glSyncTextureINTEL
#define __glewTagSampleBufferSGIX glTagSampleBufferSGIX
#define __glewTangent3bEXT glTangent3bEXT
#define __glewTangent3bvEXT glTangent3bvEXT
#define __glewTangent3dEXT glTangent3dEXT
#define __glewTangent3dvEXT glTangent3dvEXT
#define __glewTangent3fEXT glTangent3fEXT
#define __glewTangent3fvEXT glTangent3fvEXT
#define __glewTangent3iEXT glTangent3iEXT
#define __glewTangent3ivEXT glTangent3ivEXT
#define __glewTangent3sEXT glTangent3sEXT
#define __glewTangent3svEXT glTangent3svEXT
#define __glewTangentPointerEXT glTangentPointerEXT
#define __glewTbufferMask3DFX glTbufferMask3DFX
#define __glewTessellationFactorAMD glTessellationFactorAMD
#define __glewTessellationModeAMD glTessellationModeAMD
#define __glewTestFenceAPPLE glTestFenceAPPLE
#define __glewTestFenceNV glTestFenceNV
#define __glewTestObjectAPPLE glTestObjectAPPLE
#define __glewTexAttachMemoryNV glTexAttachMemoryNV
#define __glewTexBuffer glTexBuffer
#define __glewTexBufferARB glTexBufferARB
#define __glewTexBufferEXT glTexBufferEXT
#define __glewTexBufferRange glTexBufferRange
#define __glewTexBumpParameterfvATI glTexBumpParameterfvATI
#define __glewTexBumpParameterivATI glTexBumpParameterivATI
#define __glewTexCoord1bOES glTexCoord1bOES
#define __glewTexCoord1bvOES glTexCoord1bvOES
#define __glewTexCoord1hNV glTexCoord1hNV
#define __glewTexCoord1hvNV glTexCoord1hvNV
#define __glewTexCoord1xOES glTexCoord1xOES
#define __glewTexCoord1xvOES glTexCoord1xvOES
#define __glewTexCoord2bOES glTexCoord2bOES
#define __glewTexCoord2bvOES glTexCoord2bvOES
#define __glewTexCoord2fColor3fVertex3fSUN glTexCoord2fColor3fVertex3fSUN
#define __glewTexCoord2fColor3fVertex3fvSUN glTexCoord2fColor3fVertex3fvSUN
#define __glewTexCoord2fColor4fNormal3fVertex3fSUN glTexCoord2fColor4fNormal3fVertex3fSUN
#define __glewTexCoord2fColor4fNormal3fVertex3fvSUN glTexCoord2fColor4fNormal3fVertex3fvSUN
#define __glewTexCoord2fColor4ubVertex3fSUN glTexCoord2fColor4ubVertex3fSUN
#define __glewTexCoord2fColor4ubVertex3fvSUN glTexCoord2fColor4ubVertex3fvSUN
#define __glewTexCoord2fNormal3fVertex3fSUN glTexCoord2fNormal3fVertex3fSUN
#define __glewTexCoord2fNormal3fVertex3fvSUN glTexCoord2fNormal3fVertex3fvSUN
#define __glewTexCoord2fVertex3fSUN glTexCoord2fVertex3fSUN
#define __glewTexCoord2fVertex3fvSUN glTexCoord2fVertex3fvSUN
#define __glewTexCoord2hNV glTexCoord2hNV
#define __glewTexCoord2hvNV glTexCoord2hvNV
#define __glewTexCoord2xOES glTexCoord2xOES
#define __glewTexCoord2xvOES glTexCoord2xvOES
#define __glewTexCoord3bOES glTexCoord3bOES
#define __glewTexCoord3bvOES glTexCoord3bvOES
#define __glewTexCoord3hNV glTexCoord3hNV
#define __glewTexCoord3hvNV glTexCoord3hvNV
#define __glewTexCoord3xOES glTexCoord3xOES
#define __glewTexCoord3xvOES glTexCoord3xvOES
#define __glewTexCoord4bOES glTexCoord4bOES
#define __glewTexCoord4bvOES glTexCoord4bvOES
#define __glewTexCoord4fColor4fNormal3fVertex4fSUN glTexCoord4fColor4fNormal3fVertex4fSUN
#define __glewTexCoord4fColor4fNormal3fVertex4fvSUN glTexCoord4fColor4fNormal3fVertex4fvSUN
#define __glewTexCoord4fVertex4fSUN glTexCoord4fVertex4fSUN
#define __glewTexCoord4fVertex4fvSUN glTexCoord4fVertex4fvSUN
#define __glewTexCoord4hNV glTexCoord4hNV
#define __glewTexCoord4hvNV glTexCoord4hvNV
#define __glewTexCoord4xOES glTexCoord4xOES
#define __glewTexCoord4xvOES glTexCoord4xvOES
#define __glewTexCoordFormatNV glTexCoordFormatNV
#define __glewTexCoordP1ui glTexCoordP1ui
#define __glewTexCoordP1uiv glTexCoordP1uiv
#define __glewTexCoordP2ui glTexCoordP2ui
#define __glewTexCoordP2uiv glTexCoordP2uiv
#define __glewTexCoordP3ui glTexCoordP3ui
#define __glewTexCoordP3uiv glTexCoordP3uiv
#define __glewTexCoordP4ui glTexCoordP4ui
#define __glewTexCoordP4uiv glTexCoordP4uiv
#define __glewTexCoordPointerEXT glTexCoordPointerEXT
#define __glewTexCoordPointerListIBM glTexCoordPointerListIBM
#define __glewTexCoordPointervINTEL glTexCoordPointervINTEL
#define __glewTexEnvxOES glTexEnvxOES
#define __glewTexEnvxvOES glTexEnvxvOES
#define __glewTexFilterFuncSGIS glTexFilterFuncSGIS
#define __glewTexGenxOES glTexGenxOES
#define __glewTexGenxvOES glTexGenxvOES
#define __glewTexImage2DMultisample glTexImage2DMultisample
#define __glewTexImage2DMultisampleCoverageNV glTexImage2DMultisampleCoverageNV
#define __glewTexImage3D glTexImage3D
#define __glewTexImage3DEXT glTexImage3DEXT
#define __glewTexImage3DMultisample glTexImage3DMultisample
#define __glewTexImage3DMultisampleCoverageNV glTexImage3DMultisampleCoverageNV
#define __glewTexImage4DSGIS glTexImage4DSGIS
#define __glewTexPageCommitmentARB glTexPageCommitmentARB
#define __glewTexParameterIiv glTexParameterIiv
#define __glewTexParameterIivEXT glTexParameterIivEXT
#define __glewTexParameterIuiv glTexParameterIuiv
#define __glewTexParameterIuivEXT glTexParameterIuivEXT
#define __glewTexParameterxOES glTexParameterxOES
#define __glewTexParameterxvOES glTexParameterxvOES
#define __glewTexRenderbufferNV glTexRenderbufferNV
#define __glewTexStorage1D glTexStorage1D
#define __glewTexStorage2D glTexStorage2D
#define __glewTexStorage2DMultisample glTexStorage2DMultisample
#define __glewTexStorage3D glTexStorage3D
#define __glewTexStorage3DMultisample glTexStorage3DMultisample
#define __glewTexStorageMem1DEXT glTexStorageMem1DEXT
#define __glewTexStorageMem2DEXT glTexStorageMem2DEXT
#define __glewTexStorageMem2DMultisampleEXT glTexStorageMem2DMultisampleEXT
#define __glewTexStorageMem3DEXT glTexStorageMem3DEXT
#define __glewTexStorageMem3DMultisampleEXT glTexStorageMem3DMultisampleEXT
#define __glewTexStorageSparseAMD glTexStorageSparseAMD
#define __glewTexSubImage1DEXT glTexSubImage1DEXT
#define __glewTexSubImage2DEXT glTexSubImage2DEXT
#define __glewTexSubImage3D glTexSubImage3D
#define __glewTexSubImage3DEXT glTexSubImage3DEXT
#define __glewTexSubImage4DSGIS glTexSubImage4DSGIS
#define __glewTextureAttachMemoryNV glTextureAttachMemoryNV
#define __glewTextureBarrier glTextureBarrier
#define __glewTextureBarrierNV glTextureBarrierNV
#define __glewTextureBuffer glTextureBuffer
#define __glewTextureBufferEXT glTextureBufferEXT
#define __glewTextureBufferRange glTextureBufferRange
#define __glewTextureBufferRangeEXT glTextureBufferRangeEXT
#define __glewTextureColorMaskSGIS glTextureColorMaskSGIS
#define __glewTextureImage1DEXT glTextureImage1DEXT
#define __glewTextureImage2DEXT glTextureImage2DEXT
#define __glewTextureImage2DMultisampleCoverageNV glTextureImage2DMultisampleCoverageNV
#define __glewTextureImage2DMultisampleNV glTextureImage2DMultisampleNV
#define __glewTextureImage3DEXT glTextureImage3DEXT
#define __glewTextureImage3DMultisampleCoverageNV glTextureImage3DMultisampleCoverageNV
#define __glewTextureImage3DMultisampleNV glTextureImage3DMultisampleNV
#define __glewTextureLightEXT glTextureLightEXT
#define __glewTextureMaterialEXT glTextureMaterialEXT
#define __glewTextureNormalEXT glTextureNormalEXT
#define __glewTexturePageCommitmentEXT glTexturePageCommitmentEXT
#define __glewTextureParameterIiv glTextureParameterIiv
#define __glewTextureParameterIivEXT glTextureParameterIivEXT
#define __glewTextureParameterIuiv glTextureParameterIuiv
#define __glewTextureParameterIuivEXT glTextureParameterIuivEXT
#define __glewTextureParameterf glTextureParameterf
#define __glewTextureParameterfEXT glTextureParameterfEXT
#define __glewTextureParameterfv glTextureParameterfv
#define __glewTextureParameterfvEXT glTextureParameterfvEXT
#define __glewTextureParameteri glTextureParameteri
#define __glewTextureParameteriEXT glTextureParameteriEXT
#define __glewTextureParameteriv glTextureParameteriv
#define __glewTextureParameterivEXT glTextureParameterivEXT
#define __glewTextureRangeAPPLE glTextureRangeAPPLE
#define __glewTextureRenderbufferEXT glTextureRenderbufferEXT
#define __glewTextureStorage1D glTextureStorage1D
#define __glewTextureStorage1DEXT glTextureStorage1DEXT
#define __glewTextureStorage2D glTextureStorage2D
#define __glewTextureStorage2DEXT glTextureStorage2DEXT
#define __glewTextureStorage2DMultisample glTextureStorage2DMultisample
#define __glewTextureStorage2DMultisampleEXT glTextureStorage2DMultisampleEXT
#define __glewTextureStorage3D glTextureStorage3D
#define __glewTextureStorage3DEXT glTextureStorage3DEXT
#define __glewTextureStorage3DMultisample glTextureStorage3DMultisample
#define __glewTextureStorage3DMultisampleEXT glTextureStorage3DMultisampleEXT
#define __glewTextureStorageMem1DEXT glTextureStorageMem1DEXT
#define __glewTextureStorageMem2DEXT glTextureStorageMem2DEXT
#define __glewTextureStorageMem2DMultisampleEXT glTextureStorageMem2DMultisampleEXT
#define __glewTextureStorageMem3DEXT glTextureStorageMem3DEXT
#define __glewTextureStorageMem3DMultisampleEXT glTextureStorageMem3DMultisampleEXT
#define __glewTextureStorageSparseAMD glTextureStorageSparseAMD
#define __glewTextureSubImage1D glTextureSubImage1D
#define __glewTextureSubImage1DEXT glTextureSubImage1DEXT
#define __glewTextureSubImage2D glTextureSubImage2D
#define __glewTextureSubImage2DEXT glTextureSubImage2DEXT
#define __glewTextureSubImage3D glTextureSubImage3D
#define __glewTextureSubImage3DEXT glTextureSubImage3DEXT
#define __glewTextureView glTextureView
#define __glewTrackMatrixNV glTrackMatrixNV
#define __glewTransformFeedbackAttribsNV glTransformFeedbackAttribsNV
#define __glewTransformFeedbackBufferBase glTransformFeedbackBufferBase
#define __glewTransformFeedbackBufferRange glTransformFeedbackBufferRange
#define __glewTransformFeedbackStreamAttribsNV glTransformFeedbackStreamAttribsNV
#define __glewTransformFeedbackVaryings glTransformFeedbackVaryings
#define __glewTransformFeedbackVaryingsEXT glTransformFeedbackVaryingsEXT
#define __glewTransformFeedbackVaryingsNV glTransformFeedbackVaryingsNV
#define __glewTransformPathNV glTransformPathNV
#define __glewTranslatexOES glTranslatexOES
#define __glewUniform1d glUniform1d
#define __glewUniform1dv glUniform1dv
#define __glewUniform1f glUniform1f
#define __glewUniform1fARB glUniform1fARB
#define __glewUniform1fv glUniform1fv
#define __glewUniform1fvARB glUniform1fvARB
#define __glewUniform1i glUniform1i
#define __glewUniform1i64ARB glUniform1i64ARB
#define __glewUniform1i64NV glUniform1i64NV
#define __glewUniform1i64vARB glUniform1i64vARB
#define __glewUniform1i64vNV glUniform1i64vNV
#define __glewUniform1iARB glUniform1iARB
#define __glewUniform1iv glUniform1iv
#define __glewUniform1ivARB glUniform1ivARB
#define __glewUniform1ui glUniform1ui
#define __glewUniform1ui64ARB glUniform1ui64ARB
#define __glewUniform1ui64NV glUniform1ui64NV
#define __glewUniform1ui64vARB glUniform1ui64vARB
#define __glewUniform1ui64vNV glUniform1ui64vNV
#define __glewUniform1uiEXT glUniform1uiEXT
#define __glewUniform1uiv glUniform1uiv
#define __glewUniform1uivEXT glUniform1uivEXT
#define __glewUniform2d glUniform2d
#define __glewUniform2dv glUniform2dv
#define __glewUniform2f glUniform2f
#define __glewUniform2fARB glUniform2fARB
#define __glewUniform2fv glUniform2fv
#define __glewUniform2fvARB glUniform2fvARB
#define __glewUniform2i glUniform2i
#define __glewUniform2i64ARB glUniform2i64ARB
#define __glewUniform2i64NV glUniform2i64NV
#define __glewUniform2i64vARB glUniform2i64vARB
#define __glewUniform2i64vNV glUniform2i64vNV
#define __glewUniform2iARB glUniform2iARB
#define __glewUniform2iv glUniform2iv
#define __glewUniform2ivARB glUniform2ivARB
#define __glewUniform2ui glUniform2ui
#define __glewUniform2ui64ARB glUniform2ui64ARB
#define __glewUniform2ui64NV glUniform2ui64NV
#define __glewUniform2ui64vARB glUniform2ui64vARB
#define __glewUniform2ui64vNV glUniform2ui64vNV
#define __glewUniform2uiEXT glUniform2uiEXT
#define __glewUniform2uiv glUniform2uiv
#define __glewUniform2uivEXT glUniform2uivEXT
#define __glewUniform3d glUniform3d
#define __glewUniform3dv glUniform3dv
#define __glewUniform3f glUniform3f
#define __glewUniform3fARB glUniform3fARB
#define __glewUniform3fv glUniform3fv
#define __glewUniform3fvARB glUniform3fvARB
#define __glewUniform3i glUniform3i
#define __glewUniform3i64ARB glUniform3i64ARB
#define __glewUniform3i64NV glUniform3i64NV
#define __glewUniform3i64vARB glUniform3i64vARB
#define __glewUniform3i64vNV glUniform3i64vNV
#define __glewUniform3iARB glUniform3iARB
#define __glewUniform3iv glUniform3iv
#define __glewUniform3ivARB glUniform3ivARB
#define __glewUniform3ui glUniform3ui
#define __glewUniform3ui64ARB glUniform3ui64ARB
#define __glewUniform3ui64NV glUniform3ui64NV
#define __glewUniform3ui64vARB glUniform3ui64vARB
#define __glewUniform3ui64vNV glUniform3ui64vNV
#define __glewUniform3uiEXT glUniform3uiEXT
#define __glewUniform3uiv glUniform3uiv
#define __glewUniform3uivEXT glUniform3uivEXT
#define __glewUniform4d glUniform4d
#define __glewUniform4dv glUniform4dv
#define __glewUniform4f glUniform4f
#define __glewUniform4fARB glUniform4fARB
#define __glewUniform4fv glUniform4fv
#define __glewUniform4fvARB glUniform4fvARB
#define __glewUniform4i glUniform4i
#define __glewUniform4i64ARB glUniform4i64ARB
#define __glewUniform4i64NV glUniform4i64NV
#define __glewUniform4i64vARB glUniform4i64vARB
#define __glewUniform4i64vNV glUniform4i64vNV
#define __glewUniform4iARB glUniform4iARB
#define __glewUniform4iv glUniform4iv
#define __glewUniform4ivARB glUniform4ivARB
#define __glewUniform4ui glUniform4ui
#define __glewUniform4ui64ARB glUniform4ui64ARB
#define __glewUniform4ui64NV glUniform4ui64NV
#define __glewUniform4ui64vARB glUniform4ui64vARB
#define __glewUniform4ui64vNV glUniform4ui64vNV
#define __glewUniform4uiEXT glUniform4uiEXT
#define __glewUniform4uiv glUniform4uiv
#define __glewUniform4uivEXT glUniform4uivEXT
#define __glewUniformBlockBinding glUniformBlockBinding
#define __glewUniformBufferEXT glUniformBufferEXT
#define __glewUniformHandleui64ARB glUniformHandleui64ARB
#define __glewUniformHandleui64NV glUniformHandleui64NV
#define __glewUniformHandleui64vARB glUniformHandleui64vARB
#define __glewUniformHandleui64vNV glUniformHandleui64vNV
#define __glewUniformMatrix2dv glUniformMatrix2dv
#define __glewUniformMatrix2fv glUniformMatrix2fv
#define __glewUniformMatrix2fvARB glUniformMatrix2fvARB
#define __glewUniformMatrix2x3dv glUniformMatrix2x3dv
#define __glewUniformMatrix2x3fv glUniformMatrix2x3fv
#define __glewUniformMatrix2x4dv glUniformMatrix2x4dv
#define __glewUniformMatrix2x4fv glUniformMatrix2x4fv
#define __glewUniformMatrix3dv glUniformMatrix3dv
#define __glewUniformMatrix3fv glUniformMatrix3fv
#define __glewUniformMatrix3fvARB glUniformMatrix3fvARB
#define __glewUniformMatrix3x2dv glUniformMatrix3x2dv
#define __glewUniformMatrix3x2fv glUniformMatrix3x2fv
#define __glewUniformMatrix3x4dv glUniformMatrix3x4dv
#define __glewUniformMatrix3x4fv glUniformMatrix3x4fv
#define __glewUniformMatrix4dv glUniformMatrix4dv
#define __glewUniformMatrix4fv glUniformMatrix4fv
#define __glewUniformMatrix4fvARB glUniformMatrix4fvARB
#define __glewUniformMatrix4x2dv glUniformMatrix4x2dv
#define __glewUniformMatrix4x2fv glUniformMatrix4x2fv
#define __glewUniformMatrix4x3dv glUniformMatrix4x3dv
#define __glewUniformMatrix4x3fv glUniformMatrix4x3fv
#define __glewUniformSubroutinesuiv glUniformSubroutinesuiv
#define __glewUniformui64NV glUniformui64NV
#define __glewUniformui64vNV glUniformui64vNV
#define __glewUnlockArraysEXT glUnlockArraysEXT
#define __glewUnmapBuffer glUnmapBuffer
#define __glewUnmapBufferARB glUnmapBufferARB
#define __glewUnmapNamedBuffer glUnmapNamedBuffer
#define __glewUnmapNamedBufferEXT glUnmapNamedBufferEXT
#define __glewUnmapObjectBufferATI glUnmapObjectBufferATI
#define __glewUnmapTexture2DINTEL glUnmapTexture2DINTEL
#define __glewUpdateObjectBufferATI glUpdateObjectBufferATI
#define __glewUseProgram glUseProgram
#define __glewUseProgramObjectARB glUseProgramObjectARB
#define __glewUseProgramStages glUseProgramStages
#define __glewUseShaderProgramEXT glUseShaderProgramEXT
#define __glewVDPAUFiniNV glVDPAUFiniNV
#define __glewVDPAUGetSurfaceivNV glVDPAUGetSurfaceivNV
#define __glewVDPAUInitNV glVDPAUInitNV
#define __glewVDPAUIsSurfaceNV glVDPAUIsSurfaceNV
#define __glewVDPAUMapSurfacesNV glVDPAUMapSurfacesNV
#define __glewVDPAURegisterOutputSurfaceNV glVDPAURegisterOutputSurfaceNV
#define __glewVDPAURegisterVideoSurfaceNV glVDPAURegisterVideoSurfaceNV
#define __glewVDPAURegisterVideoSurfaceWithPictureStructureNV glVDPAURegisterVideoSurfaceWithPictureStructureNV
#define __glewVDPAUSurfaceAccessNV glVDPAUSurfaceAccessNV
#define __glewVDPAUUnmapSurfacesNV glVDPAUUnmapSurfacesNV
#define __glewVDPAUUnregisterSurfaceNV glVDPAUUnregisterSurfaceNV
#define __glewValidateProgram glValidateProgram
#define __glewValidateProgramARB glValidateProgramARB
#define __glewValidateProgramPipeline glValidateProgramPipeline
#define __glewVariantArrayObjectATI glVariantArrayObjectATI
#define __glewVariantPointerEXT glVariantPointerEXT
#define __glewVariantbvEXT glVariantbvEXT
#define __glewVariantdvEXT glVariantdvEXT
#define __glewVariantfvEXT glVariantfvEXT
#define __glewVariantivEXT glVariantivEXT
#define __glewVariantsvEXT glVariantsvEXT
#define __glewVariantubvEXT glVariantubvEXT
#define __glewVariantuivEXT glVariantuivEXT
#define __glewVariantusvEXT glVariantusvEXT
#define __glewVertex2bOES glVertex2bOES
#define __glewVertex2bvOES glVertex2bvOES
#define __glewVertex2hNV glVertex2hNV
#define __glewVertex2hvNV glVertex2hvNV
#define __glewVertex2xOES glVertex2xOES
#define __glewVertex2xvOES glVertex2xvOES
#define __glewVertex3bOES glVertex3bOES
#define __glewVertex3bvOES glVertex3bvOES
#define __glewVertex3hNV glVertex3hNV
#define __glewVertex3hvNV glVertex3hvNV
#define __glewVertex3xOES glVertex3xOES
#define __glewVertex3xvOES glVertex3xvOES
#define __glewVertex4bOES glVertex4bOES
#define __glewVertex4bvOES glVertex4bvOES
#define __glewVertex4hNV glVertex4hNV
#define __glewVertex4hvNV glVertex4hvNV
#define __glewVertex4xOES glVertex4xOES
#define __glewVertex4xvOES glVertex4xvOES
#define __glewVertexArrayAttribBinding glVertexArrayAttribBinding
#define __glewVertexArrayAttribFormat glVertexArrayAttribFormat
#define __glewVertexArrayAttribIFormat glVertexArrayAttribIFormat
#define __glewVertexArrayAttribLFormat glVertexArrayAttribLFormat
#define __glewVertexArrayBindVertexBufferEXT glVertexArrayBindVertexBufferEXT
#define __glewVertexArrayBindingDivisor glVertexArrayBindingDivisor
#define __glewVertexArrayColorOffsetEXT glVertexArrayColorOffsetEXT
#define __glewVertexArrayEdgeFlagOffsetEXT glVertexArrayEdgeFlagOffsetEXT
#define __glewVertexArrayElementBuffer glVertexArrayElementBuffer
#define __glewVertexArrayFogCoordOffsetEXT glVertexArrayFogCoordOffsetEXT
#define __glewVertexArrayIndexOffsetEXT glVertexArrayIndexOffsetEXT
#define __glewVertexArrayMultiTexCoordOffsetEXT glVertexArrayMultiTexCoordOffsetEXT
#define __glewVertexArrayNormalOffsetEXT glVertexArrayNormalOffsetEXT
#define __glewVertexArrayParameteriAPPLE glVertexArrayParameteriAPPLE
#define __glewVertexArrayRangeAPPLE glVertexArrayRangeAPPLE
#define __glewVertexArrayRangeNV glVertexArrayRangeNV
#define __glewVertexArraySecondaryColorOffsetEXT glVertexArraySecondaryColorOffsetEXT
#define __glewVertexArrayTexCoordOffsetEXT glVertexArrayTexCoordOffsetEXT
#define __glewVertexArrayVertexAttribBindingEXT glVertexArrayVertexAttribBindingEXT
#define __glewVertexArrayVertexAttribDivisorEXT glVertexArrayVertexAttribDivisorEXT
#define __glewVertexArrayVertexAttribFormatEXT glVertexArrayVertexAttribFormatEXT
#define __glewVertexArrayVertexAttribIFormatEXT glVertexArrayVertexAttribIFormatEXT
#define __glewVertexArrayVertexAttribIOffsetEXT glVertexArrayVertexAttribIOffsetEXT
#define __glewVertexArrayVertexAttribLFormatEXT glVertexArrayVertexAttribLFormatEXT
#define __glewVertexArrayVertexAttribLOffsetEXT glVertexArrayVertexAttribLOffsetEXT
#define __glewVertexArrayVertexAttribOffsetEXT glVertexArrayVertexAttribOffsetEXT
#define __glewVertexArrayVertexBindingDivisorEXT glVertexArrayVertexBindingDivisorEXT
#define __glewVertexArrayVertexBuffer glVertexArrayVertexBuffer
#define __glewVertexArrayVertexBuffers glVertexArrayVertexBuffers
#define __glewVertexArrayVertexOffsetEXT glVertexArrayVertexOffsetEXT
#define __glewVertexAttrib1d glVertexAttrib1d
#define __glewVertexAttrib1dARB glVertexAttrib1dARB
#define __glewVertexAttrib1dNV glVertexAttrib1dNV
#define __glewVertexAttrib1dv glVertexAttrib1dv
#define __glewVertexAttrib1dvARB glVertexAttrib1dvARB
#define __glewVertexAttrib1dvNV glVertexAttrib1dvNV
#define __glewVertexAttrib1f glVertexAttrib1f
#define __glewVertexAttrib1fARB glVertexAttrib1fARB
#define __glewVertexAttrib1fNV glVertexAttrib1fNV
#define __glewVertexAttrib1fv glVertexAttrib1fv
#define __glewVertexAttrib1fvARB glVertexAttrib1fvARB
#define __glewVertexAttrib1fvNV glVertexAttrib1fvNV
#define __glewVertexAttrib1hNV glVertexAttrib1hNV
#define __glewVertexAttrib1hvNV glVertexAttrib1hvNV
#define __glewVertexAttrib1s glVertexAttrib1s
#define __glewVertexAttrib1sARB glVertexAttrib1sARB
#define __glewVertexAttrib1sNV glVertexAttrib1sNV
#define __glewVertexAttrib1sv glVertexAttrib1sv
#define __glewVertexAttrib1svARB glVertexAttrib1svARB
#define __glewVertexAttrib1svNV glVertexAttrib1svNV
#define __glewVertexAttrib2d glVertexAttrib2d
#define __glewVertexAttrib2dARB glVertexAttrib2dARB
#define __glewVertexAttrib2dNV glVertexAttrib2dNV
#define __glewVertexAttrib2dv glVertexAttrib2dv
#define __glewVertexAttrib2dvARB glVertexAttrib2dvARB
#define __glewVertexAttrib2dvNV glVertexAttrib2dvNV
#define __glewVertexAttrib2f glVertexAttrib2f
#define __glewVertexAttrib2fARB glVertexAttrib2fARB
#define __glewVertexAttrib2fNV glVertexAttrib2fNV
#define __glewVertexAttrib2fv glVertexAttrib2fv
#define __glewVertexAttrib2fvARB glVertexAttrib2fvARB
#define __glewVertexAttrib2fvNV glVertexAttrib2fvNV
#define __glewVertexAttrib2hNV glVertexAttrib2hNV
#define __glewVertexAttrib2hvNV glVertexAttrib2hvNV
#define __glewVertexAttrib2s glVertexAttrib2s
#define __glewVertexAttrib2sARB glVertexAttrib2sARB
#define __glewVertexAttrib2sNV glVertexAttrib2sNV
#define __glewVertexAttrib2sv glVertexAttrib2sv
#define __glewVertexAttrib2svARB glVertexAttrib2svARB
#define __glewVertexAttrib2svNV glVertexAttrib2svNV
#define __glewVertexAttrib3d glVertexAttrib3d
#define __glewVertexAttrib3dARB glVertexAttrib3dARB
#define __glewVertexAttrib3dNV glVertexAttrib3dNV
#define __glewVertexAttrib3dv glVertexAttrib3dv
#define __glewVertexAttrib3dvARB glVertexAttrib3dvARB
#define __glewVertexAttrib3dvNV glVertexAttrib3dvNV
#define __glewVertexAttrib3f glVertexAttrib3f
#define __glewVertexAttrib3fARB glVertexAttrib3fARB
#define __glewVertexAttrib3fNV glVertexAttrib3fNV
#define __glewVertexAttrib3fv glVertexAttrib3fv
#define __glewVertexAttrib3fvARB glVertexAttrib3fvARB
#define __glewVertexAttrib3fvNV glVertexAttrib3fvNV
#define __glewVertexAttrib3hNV glVertexAttrib3hNV
#define __glewVertexAttrib3hvNV glVertexAttrib3hvNV
#define __glewVertexAttrib3s glVertexAttrib3s
#define __glewVertexAttrib3sARB glVertexAttrib3sARB
#define __glewVertexAttrib3sNV glVertexAttrib3sNV
#define __glewVertexAttrib3sv glVertexAttrib3sv
#define __glewVertexAttrib3svARB glVertexAttrib3svARB
#define __glewVertexAttrib3svNV glVertexAttrib3svNV
#define __glewVertexAttrib4Nbv glVertexAttrib4Nbv
#define __glewVertexAttrib4NbvARB glVertexAttrib4NbvARB
#define __glewVertexAttrib4Niv glVertexAttrib4Niv
#define __glewVertexAttrib4NivARB glVertexAttrib4NivARB
#define __glewVertexAttrib4Nsv glVertexAttrib4Nsv
#define __glewVertexAttrib4NsvARB glVertexAttrib4NsvARB
#define __glewVertexAttrib4Nub glVertexAttrib4Nub
#define __glewVertexAttrib4NubARB glVertexAttrib4NubARB
#define __glewVertexAttrib4Nubv glVertexAttrib4Nubv
#define __glewVertexAttrib4NubvARB glVertexAttrib4NubvARB
#define __glewVertexAttrib4Nuiv glVertexAttrib4Nuiv
#define __glewVertexAttrib4NuivARB glVertexAttrib4NuivARB
#define __glewVertexAttrib4Nusv glVertexAttrib4Nusv
#define __glewVertexAttrib4NusvARB glVertexAttrib4NusvARB
#define __glewVertexAttrib4bv glVertexAttrib4bv
#define __glewVertexAttrib4bvARB glVertexAttrib4bvARB
#define __glewVertexAttrib4d glVertexAttrib4d
#define __glewVertexAttrib4dARB glVertexAttrib4dARB
#define __glewVertexAttrib4dNV glVertexAttrib4dNV
#define __glewVertexAttrib4dv glVertexAttrib4dv
#define __glewVertexAttrib4dvARB glVertexAttrib4dvARB
#define __glewVertexAttrib4dvNV glVertexAttrib4dvNV
#define __glewVertexAttrib4f glVertexAttrib4f
#define __glewVertexAttrib4fARB glVertexAttrib4fARB
#define __glewVertexAttrib4fNV glVertexAttrib4fNV
#define __glewVertexAttrib4fv glVertexAttrib4fv
#define __glewVertexAttrib4fvARB glVertexAttrib4fvARB
#define __glewVertexAttrib4fvNV glVertexAttrib4fvNV
#define __glewVertexAttrib4hNV glVertexAttrib4hNV
#define __glewVertexAttrib4hvNV glVertexAttrib4hvNV
#define __glewVertexAttrib4iv glVertexAttrib4iv
#define __glewVertexAttrib4ivARB glVertexAttrib4ivARB
#define __glewVertexAttrib4s glVertexAttrib4s
#define __glewVertexAttrib4sARB glVertexAttrib4sARB
#define __glewVertexAttrib4sNV glVertexAttrib4sNV
#define __glewVertexAttrib4sv glVertexAttrib4sv
#define __glewVertexAttrib4svARB glVertexAttrib4svARB
#define __glewVertexAttrib4svNV glVertexAttrib4svNV
#define __glewVertexAttrib4ubNV glVertexAttrib4ubNV
#define __glewVertexAttrib4ubv glVertexAttrib4ubv
#define __glewVertexAttrib4ubvARB glVertexAttrib4ubvARB
#define __glewVertexAttrib4ubvNV glVertexAttrib4ubvNV
#define __glewVertexAttrib4uiv glVertexAttrib4uiv
#define __glewVertexAttrib4uivARB glVertexAttrib4uivARB
#define __glewVertexAttrib4usv glVertexAttrib4usv
#define __glewVertexAttrib4usvARB glVertexAttrib4usvARB
#define __glewVertexAttribArrayObjectATI glVertexAttribArrayObjectATI
#define __glewVertexAttribBinding glVertexAttribBinding
#define __glewVertexAttribDivisor glVertexAttribDivisor
#define __glewVertexAttribDivisorARB glVertexAttribDivisorARB
#define __glewVertexAttribFormat glVertexAttribFormat
#define __glewVertexAttribFormatNV glVertexAttribFormatNV
#define __glewVertexAttribI1i glVertexAttribI1i
#define __glewVertexAttribI1iEXT glVertexAttribI1iEXT
#define __glewVertexAttribI1iv glVertexAttribI1iv
#define __glewVertexAttribI1ivEXT glVertexAttribI1ivEXT
#define __glewVertexAttribI1ui glVertexAttribI1ui
#define __glewVertexAttribI1uiEXT glVertexAttribI1uiEXT
#define __glewVertexAttribI1uiv glVertexAttribI1uiv
#define __glewVertexAttribI1uivEXT glVertexAttribI1uivEXT
#define __glewVertexAttribI2i glVertexAttribI2i
#define __glewVertexAttribI2iEXT glVertexAttribI2iEXT
#define __glewVertexAttribI2iv glVertexAttribI2iv
#define __glewVertexAttribI2ivEXT glVertexAttribI2ivEXT
#define __glewVertexAttribI2ui glVertexAttribI2ui
#define __glewVertexAttribI2uiEXT glVertexAttribI2uiEXT
#define __glewVertexAttribI2uiv glVertexAttribI2uiv
#define __glewVertexAttribI2uivEXT glVertexAttribI2uivEXT
#define __glewVertexAttribI3i glVertexAttribI3i
#define __glewVertexAttribI3iEXT glVertexAttribI3iEXT
#define __glewVertexAttribI3iv glVertexAttribI3iv
#define __glewVertexAttribI3ivEXT glVertexAttribI3ivEXT
#define __glewVertexAttribI3ui glVertexAttribI3ui
#define __glewVertexAttribI3uiEXT glVertexAttribI3uiEXT
#define __glewVertexAttribI3uiv glVertexAttribI3uiv
#define __glewVertexAttribI3uivEXT glVertexAttribI3uivEXT
#define __glewVertexAttribI4bv glVertexAttribI4bv
#define __glewVertexAttribI4bvEXT glVertexAttribI4bvEXT
#define __glewVertexAttribI4i glVertexAttribI4i
#define __glewVertexAttribI4iEXT glVertexAttribI4iEXT
#define __glewVertexAttribI4iv glVertexAttribI4iv
#define __glewVertexAttribI4ivEXT glVertexAttribI4ivEXT
#define __glewVertexAttribI4sv glVertexAttribI4sv
#define __glewVertexAttribI4svEXT glVertexAttribI4svEXT
#define __glewVertexAttribI4ubv glVertexAttribI4ubv
#define __glewVertexAttribI4ubvEXT glVertexAttribI4ubvEXT
#define __glewVertexAttribI4ui glVertexAttribI4ui
#define __glewVertexAttribI4uiEXT glVertexAttribI4uiEXT
#define __glewVertexAttribI4uiv glVertexAttribI4uiv
#define __glewVertexAttribI4uivEXT glVertexAttribI4uivEXT
#define __glewVertexAttribI4usv glVertexAttribI4usv
#define __glewVertexAttribI4usvEXT glVertexAttribI4usvEXT
#define __glewVertexAttribIFormat glVertexAttribIFormat
#define __glewVertexAttribIFormatNV glVertexAttribIFormatNV
#define __glewVertexAttribIPointer glVertexAttribIPointer
#define __glewVertexAttribIPointerEXT glVertexAttribIPointerEXT
#define __glewVertexAttribL1d glVertexAttribL1d
#define __glewVertexAttribL1dEXT glVertexAttribL1dEXT
#define __glewVertexAttribL1dv glVertexAttribL1dv
#define __glewVertexAttribL1dvEXT glVertexAttribL1dvEXT
#define __glewVertexAttribL1i64NV glVertexAttribL1i64NV
#define __glewVertexAttribL1i64vNV glVertexAttribL1i64vNV
#define __glewVertexAttribL1ui64ARB glVertexAttribL1ui64ARB
#define __glewVertexAttribL1ui64NV glVertexAttribL1ui64NV
#define __glewVertexAttribL1ui64vARB glVertexAttribL1ui64vARB
#define __glewVertexAttribL1ui64vNV glVertexAttribL1ui64vNV
#define __glewVertexAttribL2d glVertexAttribL2d
#define __glewVertexAttribL2dEXT glVertexAttribL2dEXT
#define __glewVertexAttribL2dv glVertexAttribL2dv
#define __glewVertexAttribL2dvEXT glVertexAttribL2dvEXT
#define __glewVertexAttribL2i64NV glVertexAttribL2i64NV
#define __glewVertexAttribL2i64vNV glVertexAttribL2i64vNV
#define __glewVertexAttribL2ui64NV glVertexAttribL2ui64NV
#define __glewVertexAttribL2ui64vNV glVertexAttribL2ui64vNV
#define __glewVertexAttribL3d glVertexAttribL3d
#define __glewVertexAttribL3dEXT glVertexAttribL3dEXT
#define __glewVertexAttribL3dv glVertexAttribL3dv
#define __glewVertexAttribL3dvEXT glVertexAttribL3dvEXT
#define __glewVertexAttribL3i64NV glVertexAttribL3i64NV
#define __glewVertexAttribL3i64vNV glVertexAttribL3i64vNV
#define __glewVertexAttribL3ui64NV glVertexAttribL3ui64NV
#define __glewVertexAttribL3ui64vNV glVertexAttribL3ui64vNV
#define __glewVertexAttribL4d glVertexAttribL4d
#define __glewVertexAttribL4dEXT glVertexAttribL4dEXT
#define __glewVertexAttribL4dv glVertexAttribL4dv
#define __glewVertexAttribL4dvEXT glVertexAttribL4dvEXT
#define __glewVertexAttribL4i64NV glVertexAttribL4i64NV
#define __glewVertexAttribL4i64vNV glVertexAttribL4i64vNV
#define __glewVertexAttribL4ui64NV glVertexAttribL4ui64NV
#define __glewVertexAttribL4ui64vNV glVertexAttribL4ui64vNV
#define __glewVertexAttribLFormat glVertexAttribLFormat
#define __glewVertexAttribLFormatNV glVertexAttribLFormatNV
#define __glewVertexAttribLPointer glVertexAttribLPointer
#define __glewVertexAttribLPointerEXT glVertexAttribLPointerEXT
#define __glewVertexAttribP1ui glVertexAttribP1ui
#define __glewVertexAttribP1uiv glVertexAttribP1uiv
#define __glewVertexAttribP2ui glVertexAttribP2ui
#define __glewVertexAttribP2uiv glVertexAttribP2uiv
#define __glewVertexAttribP3ui glVertexAttribP3ui
#define __glewVertexAttribP3uiv glVertexAttribP3uiv
#define __glewVertexAttribP4ui glVertexAttribP4ui
#define __glewVertexAttribP4uiv glVertexAttribP4uiv
#define __glewVertexAttribParameteriAMD glVertexAttribParameteriAMD
#define __glewVertexAttribPointer glVertexAttribPointer
#define __glewVertexAttribPointerARB glVertexAttribPointerARB
#define __glewVertexAttribPointerNV glVertexAttribPointerNV
#define __glewVertexAttribs1dvNV glVertexAttribs1dvNV
#define __glewVertexAttribs1fvNV glVertexAttribs1fvNV
#define __glewVertexAttribs1hvNV glVertexAttribs1hvNV
#define __glewVertexAttribs1svNV glVertexAttribs1svNV
#define __glewVertexAttribs2dvNV glVertexAttribs2dvNV
#define __glewVertexAttribs2fvNV glVertexAttribs2fvNV
#define __glewVertexAttribs2hvNV glVertexAttribs2hvNV
#define __glewVertexAttribs2svNV glVertexAttribs2svNV
#define __glewVertexAttribs3dvNV glVertexAttribs3dvNV
#define __glewVertexAttribs3fvNV glVertexAttribs3fvNV
#define __glewVertexAttribs3hvNV glVertexAttribs3hvNV
#define __glewVertexAttribs3svNV glVertexAttribs3svNV
#define __glewVertexAttribs4dvNV glVertexAttribs4dvNV
#define __glewVertexAttribs4fvNV glVertexAttribs4fvNV
#define __glewVertexAttribs4hvNV glVertexAttribs4hvNV
#define __glewVertexAttribs4svNV glVertexAttribs4svNV
#define __glewVertexAttribs4ubvNV glVertexAttribs4ubvNV
#define __glewVertexBindingDivisor glVertexBindingDivisor
#define __glewVertexBlendARB glVertexBlendARB
#define __glewVertexBlendEnvfATI glVertexBlendEnvfATI
#define __glewVertexBlendEnviATI glVertexBlendEnviATI
#define __glewVertexFormatNV glVertexFormatNV
#define __glewVertexP2ui glVertexP2ui
#define __glewVertexP2uiv glVertexP2uiv
#define __glewVertexP3ui glVertexP3ui
#define __glewVertexP3uiv glVertexP3uiv
#define __glewVertexP4ui glVertexP4ui
#define __glewVertexP4uiv glVertexP4uiv
#define __glewVertexPointerEXT glVertexPointerEXT
#define __glewVertexPointerListIBM glVertexPointerListIBM
#define __glewVertexPointervINTEL glVertexPointervINTEL
#define __glewVertexStream1dATI glVertexStream1dATI
#define __glewVertexStream1dvATI glVertexStream1dvATI
#define __glewVertexStream1fATI glVertexStream1fATI
#define __glewVertexStream1fvATI glVertexStream1fvATI
#define __glewVertexStream1iATI glVertexStream1iATI
#define __glewVertexStream1ivATI glVertexStream1ivATI
#define __glewVertexStream1sATI glVertexStream1sATI
#define __glewVertexStream1svATI glVertexStream1svATI
#define __glewVertexStream2dATI glVertexStream2dATI
#define __glewVertexStream2dvATI glVertexStream2dvATI
#define __glewVertexStream2fATI glVertexStream2fATI
#define __glewVertexStream2fvATI glVertexStream2fvATI
#define __glewVertexStream2iATI glVertexStream2iATI
#define __glewVertexStream2ivATI glVertexStream2ivATI
#define __glewVertexStream2sATI glVertexStream2sATI
#define __glewVertexStream2svATI glVertexStream2svATI
#define __glewVertexStream3dATI glVertexStream3dATI
#define __glewVertexStream3dvATI glVertexStream3dvATI
#define __glewVertexStream3fATI glVertexStream3fATI
#define __glewVertexStream3fvATI glVertexStream3fvATI
#define __glewVertexStream3iATI glVertexStream3iATI
#define __glewVertexStream3ivATI glVertexStream3ivATI
#define __glewVertexStream3sATI glVertexStream3sATI
#define __glewVertexStream3svATI glVertexStream3svATI
#define __glewVertexStream4dATI glVertexStream4dATI
#define __glewVertexStream4dvATI glVertexStream4dvATI
#define __glewVertexStream4fATI glVertexStream4fATI
#define __glewVertexStream4fvATI glVertexStream4fvATI
#define __glewVertexStream4iATI glVertexStream4iATI
#define __glewVertexStream4ivATI glVertexStream4ivATI
#define __glewVertexStream4sATI glVertexStream4sATI
#define __glewVertexStream4svATI glVertexStream4svATI
#define __glewVertexWeightPointerEXT glVertexWeightPointerEXT
#define __glewVertexWeightfEXT glVertexWeightfEXT
#define __glewVertexWeightfvEXT glVertexWeightfvEXT
#define __glewVertexWeighthNV glVertexWeighthNV
#define __glewVertexWeighthvNV glVertexWeighthvNV
#define __glewVideoCaptureNV glVideoCaptureNV
#define __glewVideoCaptureStreamParameterdvNV glVideoCaptureStreamParameterdvNV
#define __glewVideoCaptureStreamParameterfvNV glVideoCaptureStreamParameterfvNV
#define __glewVideoCaptureStreamParameterivNV glVideoCaptureStreamParameterivNV
#define __glewViewportArrayv glViewportArrayv
#define __glewViewportIndexedf glViewportIndexedf
#define __glewViewportIndexedfv glViewportIndexedfv
#define __glewViewportPositionWScaleNV glViewportPositionWScaleNV
#define __glewViewportSwizzleNV glViewportSwizzleNV
#define __glewWaitSemaphoreEXT glWaitSemaphoreEXT
#define __glewWaitSync glWaitSync
#define __glewWaitVkSemaphoreNV glWaitVkSemaphoreNV
#define __glewWeightPathsNV glWeightPathsNV
#define __glewWeightPointerARB glWeightPointerARB
#define __glewWeightbvARB glWeightbvARB
#define __glewWeightdvARB glWeightdvARB
#define __glewWeightfvARB glWeightfvARB
#define __glewWeightivARB glWeightivARB
#define __glewWeightsvARB glWeightsvARB
#define __glewWeightubvARB glWeightubvARB
#define __glewWeightuivARB glWeightuivARB
#define __glewWeightusvARB glWeightusvARB
#define __glewWindowPos2d glWindowPos2d
#define __glewWindowPos2dARB glWindowPos2dARB
#define __glewWindowPos2dMESA glWindowPos2dMESA
#define __glewWindowPos2dv glWindowPos2dv
#define __glewWindowPos2dvARB glWindowPos2dvARB
#define __glewWindowPos2dvMESA glWindowPos2dvMESA
#define __glewWindowPos2f glWindowPos2f
#define __glewWindowPos2fARB glWindowPos2fARB
#define __glewWindowPos2fMESA glWindowPos2fMESA
#define __glewWindowPos2fv glWindowPos2fv
#define __glewWindowPos2fvARB glWindowPos2fvARB
#define __glewWindowPos2fvMESA glWindowPos2fvMESA
#define __glewWindowPos2i glWindowPos2i
#define __glewWindowPos2iARB glWindowPos2iARB
#define __glewWindowPos2iMESA glWindowPos2iMESA
#define __glewWindowPos2iv glWindowPos2iv
#define __glewWindowPos2ivARB glWindowPos2ivARB
#define __glewWindowPos2ivMESA glWindowPos2ivMESA
#define __glewWindowPos2s glWindowPos2s
#define __glewWindowPos2sARB glWindowPos2sARB
#define __glewWindowPos2sMESA glWindowPos2sMESA
#define __glewWindowPos2sv glWindowPos2sv
#define __glewWindowPos2svARB glWindowPos2svARB
#define __glewWindowPos2svMESA glWindowPos2svMESA
#define __glewWindowPos3d glWindowPos3d
#define __glewWindowPos3dARB glWindowPos3dARB
#define __glewWindowPos3dMESA glWindowPos3dMESA
#define __glewWindowPos3dv glWindowPos3dv
#define __glewWindowPos3dvARB glWindowPos3dvARB
#define __glewWindowPos3dvMESA glWindowPos3dvMESA
#define __glewWindowPos3f glWindowPos3f
#define __glewWindowPos3fARB glWindowPos3fARB
#define __glewWindowPos3fMESA glWindowPos3fMESA
#define __glewWindowPos3fv glWindowPos3fv
#define __glewWindowPos3fvARB glWindowPos3fvARB
#define __glewWindowPos3fvMESA glWindowPos3fvMESA
#define __glewWindowPos3i glWindowPos3i
#define __glewWindowPos3iARB glWindowPos3iARB
#define __glewWindowPos3iMESA glWindowPos3iMESA
#define __glewWindowPos3iv glWindowPos3iv
#define __glewWindowPos3ivARB glWindowPos3ivARB
#define __glewWindowPos3ivMESA glWindowPos3ivMESA
#define __glewWindowPos3s glWindowPos3s
#define __glewWindowPos3sARB glWindowPos3sARB
#define __glewWindowPos3sMESA glWindowPos3sMESA
#define __glewWindowPos3sv glWindowPos3sv
#define __glewWindowPos3svARB glWindowPos3svARB
#define __glewWindowPos3svMESA glWindowPos3svMESA
#define __glewWindowPos4dMESA glWindowPos4dMESA
#define __glewWindowPos4dvMESA glWindowPos4dvMESA
#define __glewWindowPos4fMESA glWindowPos4fMESA
#define __glewWindowPos4fvMESA glWindowPos4fvMESA
#define __glewWindowPos4iMESA glWindowPos4iMESA
#define __glewWindowPos4ivMESA glWindowPos4ivMESA
#define __glewWindowPos4sMESA glWindowPos4sMESA
#define __glewWindowPos4svMESA glWindowPos4svMESA
#define __glewWindowRectanglesEXT glWindowRectanglesEXT
#define __glewWriteMaskEXT glWriteMaskEXT
