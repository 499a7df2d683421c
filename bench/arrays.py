"""Writes a synthetic receiver file of 2 GB for arrays.bench.ts: 100,000 sweeps of 2 antennas and 2560 channels."""
import sys
import zlib

import h5py
import numpy as np

path, layout, start_s = sys.argv[1], sys.argv[2], float(sys.argv[3])
SHAPE, ROWS = (100_000, 2, 2560), 50
block = np.random.default_rng(1).gamma(100, 0.01, (ROWS, *SHAPE[1:])).astype("f4")
block[:, :, 80::200] += 1000

if layout == "npy":
    with open(path, "wb") as file:
        np.lib.format.write_array_header_1_0(file, {"descr": "<f4", "fortran_order": False, "shape": SHAPE})
        for _ in range(0, SHAPE[0], ROWS):
            block.tofile(file)
else:
    with h5py.File(path, "w") as file:
        file["time"] = start_s + 0.01 * np.arange(SHAPE[0])
        storage = {"chunks": block.shape, "compression": "gzip"} if layout == "gzip" else {}
        power = file.create_dataset("power", SHAPE, "f4", **storage)
        packed = zlib.compress(block.tobytes())
        for row in range(0, SHAPE[0], ROWS):
            if layout == "gzip":
                power.id.write_direct_chunk((row, 0, 0), packed)
            else:
                power[row : row + ROWS] = block
