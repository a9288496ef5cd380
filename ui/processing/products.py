"""A run's results, which are all completed or all taken back, and the inputs that they spare."""

from __future__ import annotations

from typing import Any, Protocol

from qgis.core import QgsProcessingContext

from .guard import Guard


class Product(Protocol):
    """Something being written, which is either completed or taken back."""

    name: str

    def complete(self) -> None:
        """Finish writing, and check the result."""

    def publish(self) -> str:
        """Put it where it belongs, and say where that is."""

    def discard(self) -> str: ...


class Products:
    def __init__(self, context: QgsProcessingContext) -> None:
        self._context = context
        self._products: list[Product] = []
        self.guard = Guard()
        self.values: dict[str, Any] = {}  # results that are no file or layer, by name

    def add(self, product: Product) -> None:
        self._products.append(product)

    def complete(self) -> dict[str, Any]:
        for product in self._products:
            product.complete()
        # NaN is no JSON, which qgis_process may write.
        values = {name: value if value == value else None for name, value in self.values.items()}
        return {**values, **{product.name: product.publish() for product in self._products}}

    def discard(self) -> str:
        """Take back what was written, and say what became of it."""
        self._context.setLayersToLoadOnCompletion(
            {
                key: details
                for key, details in self._context.layersToLoadOnCompletion().items()
                if details.outputName not in {product.name for product in self._products}
            }
        )
        return " ".join(dict.fromkeys(product.discard() for product in self._products))

    def clear(self) -> None:
        self._products.clear()
