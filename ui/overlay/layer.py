def is_overlay(layer: object) -> bool:
    return False
