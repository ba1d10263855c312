//! Vertex arrays, buffers, evaluators, selection, feedback, queries and getters.
