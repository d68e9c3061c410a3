"""Writes the Parquet files beside this script with pyarrow, as an outside check on the reader."""
import datetime
import decimal
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq


def write(name: str, columns: dict[str, object], **options: object) -> None:
    path = Path(__file__).with_name(name + ".parquet")
    pq.write_table(pa.table(columns), path, store_schema=False, write_statistics=False, **options)


ARCS = {"weight": [1.5, 2.0, 3.0], "target": ["NA", "東", "007"], "source": ["007", "NA", "東"]}
for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
    write(codec, ARCS, compression=codec)
write(
    "version2",
    ARCS,
    compression="zstd",
    data_page_version="2.0",
    row_group_size=2,
    use_dictionary=False,
    write_page_checksum=True,
    column_encoding={
        "source": "DELTA_BYTE_ARRAY",
        "target": "DELTA_LENGTH_BYTE_ARRAY",
        "weight": "BYTE_STREAM_SPLIT",
    },
)
write(
    "types",
    {
        "src": pa.array([2**64 - 1, 1, 5], pa.uint64()),
        "dst": [1.0, 2.0, None],
        "amount": pa.array(
            [decimal.Decimal("12.50"), decimal.Decimal("0.25"), None], pa.decimal128(20, 2)
        ),
        "day": [datetime.date(2020, 2, 29)] * 3,
        "at": pa.array([datetime.datetime(2020, 1, 2, 3, 4, 5)] * 3, pa.timestamp("us")),
        "hash": [b"\xff\x00"] * 3,
        "more": [{"paid": True}] * 3,
    },
)
write("lists", {"source": ["a", "b", "lone"], "target": [["b", "c"], ["c"], []]})
write("targets", {"target": ["b", "c"]})

here = Path(__file__).parent
links = {"link": [["b", "c"], ["c"]], "count": [[1, 2.5], [4]]}
pd.DataFrame(links, index=pd.Index(["a", "b"], name="page")).to_parquet(here / "indexed.parquet")
cells = [[0, 2, 0], [0, 0, 3], [1, 0, 0]]
pd.DataFrame(cells, index=list("abc"), columns=list("abc")).to_parquet(here / "matrix.parquet")
