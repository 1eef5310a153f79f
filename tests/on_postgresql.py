"""Runs pytest on a throwaway PostgreSQL: `python -m tests.on_postgresql [PYTEST ARGUMENTS]`."""

import os
import subprocess
import sys

from benchmarks import postgresql


def main():
    if not postgresql.programs():
        print(f"The PostgreSQL tests were left out: {postgresql.MISSING}.")
        return 1 if os.environ.get("CI") else 0
    with postgresql.cluster(durable=False) as server:
        print("Testing on PostgreSQL", flush=True)
        environment = os.environ | {"DATABASE_URL": server.url()}
        return subprocess.call([sys.executable, "-m", "pytest", *sys.argv[1:]], env=environment)


if __name__ == "__main__":
    sys.exit(main())
