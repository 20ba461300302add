"""The engine and its parameters, which few planners will touch."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QComboBox, QFormLayout

from scload_core.project import Project
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage


def engine_names() -> dict[str, str]:
    return {
        "hybrid": QCoreApplication.translate("Engines", "Hybrid"),
        "paper": QCoreApplication.translate("Engines", "Paper"),
        "exact": QCoreApplication.translate("Engines", "Exact"),
        "nearest": QCoreApplication.translate("Engines", "Nearest-bay"),
    }


class AdvancedPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "&Advanced"))
        settings = project.settings
        self.engine = QComboBox()
        for engine, name in engine_names().items():
            self.engine.addItem(name, engine)
        self.engine.setCurrentIndex(self.engine.findData(settings.engine))
        self.engine.currentIndexChanged.connect(self._follow_engine)
        self._explanation = quiet_label()
        self.seed = NumberField(settings.seed, 0, 2**31 - 1)
        self.generations = NumberField(settings.generations or 0, 0, 1e9)
        self.generations.setSpecialValueText(self.tr("Automatic"))
        self.population = NumberField(settings.population, 2, 10_000)
        self.crossover = NumberField(settings.crossover, 0, 1, decimals=2)
        self.mutation = NumberField(settings.mutation, 0, 1, decimals=2)

        self._form = form = QFormLayout(self)
        form.addRow(self.tr("E&ngine"), self.engine)
        form.addRow("", self._explanation)
        form.addRow(self.tr("&Seed"), self.seed)
        form.addRow(self.tr("Most gene&rations"), self.generations)
        form.addRow(self.tr("&Population"), self.population)
        form.addRow(self.tr("Cr&ossover rate"), self.crossover)
        form.addRow(self.tr("&Mutation rate"), self.mutation)
        self._follow_engine()

    def applied_to(self, project: Project) -> Project:
        settings = replace(
            project.settings,
            engine=self.engine.currentData(),
            seed=round(self.seed.number()),
            generations=round(self.generations.number()) or None,
            population=round(self.population.number()),
            crossover=self.crossover.number(),
            mutation=self.mutation.number(),
        )
        return replace(project, settings=settings)

    def _follow_engine(self) -> None:
        engine = self.engine.currentData()
        explanations = {
            "hybrid": self.tr("Recommended. Plans all cranes together, for a ship of any size."),
            "paper": self.tr("The genetic algorithm as it was published. Its routes are longer."),
            "exact": self.tr("Proves a plan optimal, given time. For small jobs."),
            "nearest": self.tr("No search: the nearest bay or, for a pool, the dispatcher."),
        }
        self._explanation.setText(explanations[engine])
        for field in (self.population, self.crossover, self.mutation):
            self._form.setRowVisible(field, engine == "paper")
