/** Imports a folder that PyPSA wrote with {@code export_to_csv_folder}, as its optimisation reads it. */
package io.windlass.importer.pypsa;
