"""The twin of examples/station. It prints the mean of 'visit'."""
from random import expovariate, gammavariate, uniform

import simpy
from harness import Mean, Steps, run

env = simpy.Environment()
pumps, tank, visits = simpy.Resource(env, 3), simpy.Container(env, 8000, 8000), Mean()
running_low = env.event()


def car(litres: float) -> Steps:
    arrived = env.now
    with pumps.request() as turn:
        yield turn
        yield tank.get(litres)
        if tank.level < 1500 and not running_low.triggered:
            running_low.succeed()
        yield env.timeout(litres / 25 + 2)
    visits.observe(env.now - arrived)


def road() -> Steps:
    while True:
        yield env.timeout(expovariate(1 / 2.5))
        env.process(car(uniform(15, 60)))


def tanker() -> Steps:
    global running_low
    while True:
        yield running_low
        yield env.timeout(gammavariate(9, 10))
        yield tank.put(tank.capacity - tank.level)
        running_low = env.event()


env.process(road())
env.process(tanker())
run(env, 0, visits)
