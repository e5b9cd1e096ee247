#!/usr/bin/env python3
"""Publishes synthetic wind for config/demo.yaml's two farms, an interval at a time. Needs confluent-kafka."""
import argparse
import json
import random
import time
from datetime import datetime, timedelta, timezone

from confluent_kafka import Producer

CAPACITY_MW = {"coast": 380, "hills": 180}
START = datetime(2025, 3, 3, tzinfo=timezone.utc)
STEP = timedelta(hours=1)
PART_BYTES = 900_000

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--kafka", default="localhost:9092", metavar="HOST:PORT")
parser.add_argument("--run", default="live", metavar="NAME")
parser.add_argument("--intervals", type=int, default=24)
parser.add_argument("--scenarios", type=int, default=10)
parser.add_argument("--pause", type=float, default=1, help="seconds between intervals")
options = parser.parse_args()

# Idempotence keeps the records in order when a request is retried.
producer = Producer({"bootstrap.servers": options.kafka, "enable.idempotence": True})


def check(error, _record):
    if error:
        raise SystemExit(f"Kafka did not take an event: {error}")


def publish(kind, **fields):
    """Sends one event, in parts if it is too large for one record."""
    data = json.dumps({"type": kind, "version": 1, **fields}).encode()
    parts = [data[i : i + PART_BYTES] for i in range(0, len(data), PART_BYTES)]
    for number, part in enumerate(parts, 1):
        headers = {"windlass-part": f"{number}/{len(parts)}"}
        producer.produce(f"windlass.{options.run}.wind", part, headers=headers, on_delivery=check)
    producer.flush()


def walk(wind_mw, periods):
    """A random path from the last observed wind, as [period][farm]."""
    path = []
    for _ in range(periods):
        wind_mw = [min(max(mw + random.gauss(0, top / 15), 0), top) for mw, top in zip(wind_mw, CAPACITY_MW.values())]
        path.append(wind_mw)
    return path


farms = list(CAPACITY_MW)
observed = [top / 2 for top in CAPACITY_MW.values()]
for interval in range(options.intervals):
    now = (START + interval * STEP).isoformat()
    paths = [walk(observed, 24) for _ in range(options.scenarios)]
    publish("forecast", issued=now, start=now, stepSeconds=int(STEP.total_seconds()), farms=farms, windMw=paths)
    time.sleep(options.pause)
    observed = walk(observed, 1)[0]
    publish("observation", time=now, farms=farms, windMw=observed)
publish("end")
