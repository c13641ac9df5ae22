cited_as: "Juvinall and Marshek"
title: "R. C. Juvinall and K. M. Marshek, Fundamentals of Machine Component Design"
