cited_as: "USP course PMR-3307"
title: "University of São Paulo, course PMR-3307, gear design by AGMA"
