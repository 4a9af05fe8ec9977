"""The twin of examples/latency. It prints the mean of 'in flight'."""
from random import expovariate, lognormvariate

import simpy
from harness import Level, Mean, Steps, run

env = simpy.Environment()
inbox, in_flight, alarms = simpy.Store(env), Level(env), Mean()
latencies: list[float] = []


def message() -> Steps:
    sent = env.now
    in_flight.change(1)
    yield env.timeout(lognormvariate(3, 0.5))
    in_flight.change(-1)
    inbox.put(sent)


def sensor() -> Steps:
    while True:
        yield env.timeout(expovariate(1 / 10))
        env.process(message())


def monitor() -> Steps:
    while True:
        with inbox.get() as arrival:
            heard = arrival in (yield arrival | env.timeout(30))
        alarms.observe(0 if heard else 1)
        if heard:
            latencies.append(env.now - arrival.value)


env.process(sensor())
env.process(monitor())
run(env, 1000, in_flight)
latencies.sort()
