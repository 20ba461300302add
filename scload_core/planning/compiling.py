"""Getting the kernels ready. They are imported only here, as numba is slow to import."""


def compile_kernels(engine: str, by_container: bool) -> None:
    if engine == "nearest":
        return
    if engine == "paper":
        from scload_core.engines import paper

        paper.compile_kernels()
    else:
        from scload_core.engines import hybrid

        hybrid.compile_kernels()
    from scload_core.engines import bound

    bound.compile_kernels()
    if by_container:
        from scload_core.sequencing import choose

        choose.compile_kernels()
