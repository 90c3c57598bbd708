"""The same work as SciPy and matplotlib do it, written as a capable user would write it."""
import math

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from scipy.integrate import odeint, solve_ivp
from scipy.optimize import differential_evolution, least_squares

matplotlib.use("Agg")
ALPHA, BETA, GAMMA, EPSILON, KAPPA, K = (0.8018654155393147, 4.280099327264789, 0.365, 0.015,
                                         4 / 8760, 3000)
TIMES = np.linspace(0, 40, 1001)


def rates(state, _, alpha=ALPHA, capacity=K):
    hares, lynx = state
    eaten = GAMMA * hares / (1 + GAMMA * KAPPA * hares) * lynx
    return alpha * hares * (1 - hares / capacity) - eaten, EPSILON * eaten - BETA * lynx


def log_rates(logs, _, alpha=ALPHA, capacity=K):
    hares, lynx = math.exp(min(logs[0], 600)), math.exp(min(logs[1], 600))
    attack = GAMMA / (1 + GAMMA * KAPPA * hares)
    return alpha * (1 - hares / capacity) - attack * lynx, EPSILON * attack * hares - BETA


def error(states):
    """The worst relative error of a default run."""
    exact = solve_ivp(lambda t, y: log_rates(y, t), (0, 40), np.log([400, 1]), "DOP853", TIMES,
                      rtol=1e-13, atol=1e-13)
    return np.max(np.abs(states / np.exp(exact.y.T) - 1))


def run(tolerance, alpha=ALPHA):
    return odeint(rates, (400, 1), TIMES, (alpha,), rtol=tolerance, atol=tolerance)


def loosest_tolerance(wanted):
    return next(tolerance for tolerance in 10 ** -np.arange(6, 14, 0.25)
                if error(run(tolerance)) <= wanted)


class Plots:
    """Both plots at 1600 by 900, with a direction field, nullclines, points and legends."""
    hares = np.linspace(0, 3000, 200)
    grid = np.array(np.meshgrid(np.linspace(100, 2900, 14), np.linspace(0.2, 5.6, 17)))

    def __init__(self):
        self.canvas = FigureCanvasAgg(Figure(figsize=(16, 9), dpi=100))
        time, plane = self.canvas.figure.subplots(1, 2)
        twin = time.twinx()
        self.series = [time.plot([], [], label="Hares")[0],
                       twin.plot([], [], "C1--", label="Lynx")[0]]
        time.set(xlim=(0, 40), ylim=(0, 1750), xlabel="Time (years)", ylabel="Hares (per km²)",
                 title="Populations over time")
        twin.set(ylim=(0, 7), ylabel="Lynx (per km²)")
        time.grid()
        time.legend(handles=self.series, loc="upper right")
        self.field = plane.quiver(*self.grid, *self.grid, color="0.8", scale=50)
        self.orbit, = plane.plot([], [], "k", label="Orbit")
        self.nullcline, = plane.plot([], [], label="Hares steady")
        self.points, = plane.plot([], [], "ko", label="Stationary")
        plane.axvline(899, color="C1", linestyle="--", label="Lynx steady")
        plane.set(xlim=(-90, 3090), ylim=(-0.2, 5.8), xlabel="Hares (per km²)",
                  ylabel="Lynx (per km²)", title="Phase plane")
        plane.legend(loc="upper right")

    def step(self, tolerance, alpha):
        states = run(tolerance, alpha)
        for line, values in zip(self.series, states.T):
            line.set_data(TIMES, values)
        self.orbit.set_data(*states.T)
        steady = alpha / GAMMA * (1 - self.hares / K) * (1 + GAMMA * KAPPA * self.hares)
        self.nullcline.set_data(self.hares, steady)
        self.points.set_data([0, K, 899], [0, 0, np.interp(899, self.hares, steady)])
        across, up = rates(self.grid, 0, alpha)
        length = np.hypot(across / 3000, up / 6)
        self.field.set_UVC(across / 3000 / length, up / 6 / length)
        self.canvas.draw()


def pelt_rates(logs, _, r, k, a, b, c, d):
    hares, lynx = math.exp(min(logs[0], 600)), math.exp(min(logs[1], 600))
    attack = a / (c + hares)
    return r * (1 - hares / k) - attack * lynx, b * attack * hares - d


def residuals(values, pelts, tolerance=1e-7):
    """In logarithms, since odeint stalls where the search's wilder guesses make lynx negative."""
    logs = odeint(pelt_rates, np.log(values[6:]), pelts[:, 0], tuple(values[:6]), rtol=tolerance,
                  atol=tolerance, mxstep=5000)
    return np.clip(np.nan_to_num(np.exp(logs) - pelts[:, 1:], nan=1e4), -1e4, 1e4).ravel()


def sse(values, pelts, tolerance=1e-11):
    return np.sum(residuals(values, pelts, tolerance) ** 2)


def fit(pelts):
    """Rosenzweig–MacArthur with its start, within bounds that hold the known optimum."""
    bounds = [(0.1, 3), (50, 300), (0.5, 5), (0.1, 2), (5, 100), (0.1, 2), (1, 100), (1, 100)]
    found = differential_evolution(sse, bounds, (pelts, 1e-6), seed=1, polish=False)
    return least_squares(residuals, found.x, bounds=(0, np.inf), x_scale=found.x,
                         args=(pelts, 1e-10)).x


def period(capacity, alpha):
    """One cell of the period map: the last gap between hare peaks in 300 years."""
    times = np.linspace(0, 300, 3001)
    hares = odeint(log_rates, np.log([400, 1]), times, (alpha, capacity), rtol=1e-6,
                   atol=1e-6)[:, 0]
    peaks = times[1:-1][(hares[1:-1] > hares[:-2]) & (hares[1:-1] > hares[2:])]
    return peaks[-1] - peaks[-2] if len(peaks) > 1 else None
