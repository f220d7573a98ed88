"""Each long call has a new thread, so what a library keeps for a thread must end with it."""

import ctypes
import gc

import pytest

import ssggen

MALLINFO_FIELDS = "arena ordblks smblks hblks hblkhd usmblks fsmblks uordblks fordblks keepcost"


class MallocInfo(ctypes.Structure):
    _fields_ = [(name, ctypes.c_size_t) for name in MALLINFO_FIELDS.split()]


def allocated_bytes():
    libc = ctypes.CDLL(None)
    if not hasattr(libc, "mallinfo2"):
        pytest.skip("needs glibc's mallinfo2")
    libc.mallinfo2.restype = MallocInfo
    gc.collect()
    info = libc.mallinfo2()
    return info.uordblks + info.hblkhd


def test_exact_solving_leaves_no_memory_behind():
    game = ssggen.generate("random", states=300, seed=1)
    first = ssggen.solve(game, exact=True).exact
    # A long fraction shows that the chain was solved by lifting, which uses FLINT.
    assert first.denominator.bit_length() > 200
    for _ in range(3):
        ssggen.solve(game, exact=True)
    before = allocated_bytes()
    calls = 20
    for _ in range(calls):
        assert ssggen.solve(game, exact=True).exact == first
    assert (allocated_bytes() - before) / calls < 20_000


def test_reading_an_irrational_probability_leaves_no_memory_behind(root):
    def read():
        with pytest.warns(ssggen.GameWarning):
            assert ssggen.read(root / "tests/data/faults/irrational.prism").is_rounded

    for _ in range(20):
        read()
    before = allocated_bytes()
    calls = 200
    for _ in range(calls):
        read()
    assert (allocated_bytes() - before) / calls < 1000
