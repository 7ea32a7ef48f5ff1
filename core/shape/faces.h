/* Reads the faces of Breps and surface models into a shell. Each vertex and edge is made once. */
#ifndef JAMB_SHAPE_FACES_H
#define JAMB_SHAPE_FACES_H

#include "shape/build.h"

/* The faces of an IfcConnectedFaceSet, as yet unmended. */
Shell faces_read(Build *build, RecordRef face_set);

#endif
